package dev.fiberlab.path.internal.grooming;

import dev.fiberlab.path.internal.network.Hop;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A chain of lightpaths, lit or new, for one request. It is a buffer: the next search of the same {@link Cgsp}
 * overwrites it. The lists that it hands out are immutable and may be kept.
 */
public final class Route {
    /** In place of a handle: this segment needs a new lightpath. */
    public static final int NEW = -1;

    // A search traces its route from the target, so both hold the last segment first.
    private final List<List<Hop>> hops = new ArrayList<>();
    private final int[] lightpaths;
    private int rate;
    private long cost;

    Route(int nodeCount) {
        lightpaths = new int[nodeCount];
    }

    public int segmentCount() {
        return hops.size();
    }

    /** The handle of the segment's lightpath, or {@link #NEW}. */
    public int lightpath(int segment) {
        return lightpaths[position(segment)];
    }

    /** The channels that the segment's lightpath has or, if it is new, is to take. */
    public List<Hop> hops(int segment) {
        return hops.get(position(segment));
    }

    /** The traffic units that were asked for. */
    public int rate() {
        return rate;
    }

    /** In the units of the {@link Policy}. */
    public long cost() {
        return cost;
    }

    void reset(int rate, long cost) {
        this.rate = rate;
        this.cost = cost;
        hops.clear();
    }

    void prepend(int lightpath, List<Hop> segmentHops) {
        lightpaths[hops.size()] = lightpath;
        hops.add(segmentHops);
    }

    private int position(int segment) {
        return hops.size() - 1 - Objects.checkIndex(segment, hops.size());
    }
}
