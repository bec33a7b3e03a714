package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A {@link Route} as the hot path keeps it. The next search of the same {@link RouteSearch}
 * overwrites it. The lists that it hands out are immutable and may be kept.
 */
public final class RouteBuffer {

    private final NetworkState state;
    private final int[] lightpaths;
    /** Where each segment's hops start in {@link #newHops}, and the last one's end. A lit segment has none there. */
    private final int[] firstHop;

    long[] newHops = new long[16];
    private int segmentCount;
    private int rate;
    private long cost;

    RouteBuffer(NetworkState state) {
        this.state = state;
        lightpaths = new int[state.nodeCount()];
        firstHop = new int[state.nodeCount() + 1];
    }

    static void checkRequest(NetworkState state, int source, int target, int rate) {
        if (Math.min(source, target) < 0 || Math.max(source, target) >= state.nodeCount()) {
            throw new IllegalArgumentException("cannot route from node " + source + " to node " + target
                    + " in a network of " + state.nodeCount() + " nodes");
        }
        if (source == target) {
            throw new IllegalArgumentException("source and target must differ, but both are node " + source);
        }
        if (rate < 1) {
            throw new IllegalArgumentException("a rate must be at least 1, but is " + rate);
        }
    }

    public int segmentCount() {
        return segmentCount;
    }

    /** The handle of the segment's lightpath, or {@link RouteSegment#NEW}. */
    public int lightpath(int segment) {
        return lightpaths[Objects.checkIndex(segment, segmentCount)];
    }

    /** The channels that the segment's lightpath has or, if it is new, is to take. */
    public List<Hop> hops(int segment) {
        return lightpath(segment) == RouteSegment.NEW
                ? PackedHop.unpack(
                        state.topology(), newHops, firstHop(segment), firstHop(segment + 1) - firstHop(segment))
                : state.hops(lightpath(segment));
    }

    /** A copy of the packed hops of a new lightpath. */
    public long[] newHops(int segment) {
        long[] hops = new long[firstHop[segment + 1] - firstHop[segment]];
        for (int i = 0; i < hops.length; i++) {
            hops[i] = newHops[firstHop[segment] + i];
        }
        return hops;
    }

    /** A copy that may be kept. */
    public Route toRoute() {
        List<RouteSegment> segments = new ArrayList<>(segmentCount);
        for (int segment = 0; segment < segmentCount; segment++) {
            int handle = lightpath(segment);
            int capacity = handle == RouteSegment.NEW ? state.topology().capacity() : state.capacity(handle);
            segments.add(new RouteSegment(Lightpath.of(hops(segment), capacity), handle));
        }
        return new Route(segments);
    }

    /** The traffic units that were asked for. */
    int rate() {
        return rate;
    }

    /** In the units of the policy, if CGSP found the route. */
    long cost() {
        return cost;
    }

    int firstHop(int segment) {
        return firstHop[segment];
    }

    /** Of all the new lightpaths. */
    int hopCount() {
        return firstHop[segmentCount];
    }

    void reset(int newRate, long newCost) {
        rate = newRate;
        cost = newCost;
        segmentCount = 0;
    }

    void addLit(int lightpath) {
        add(lightpath, 0);
    }

    /** Returns the position of the new lightpath's first hop. The caller sets them all. */
    int addNew(int hopCount) {
        int first = hopCount();
        if (first + hopCount > newHops.length) {
            newHops = Arrays.copyOf(newHops, 2 * (first + hopCount));
        }
        add(RouteSegment.NEW, hopCount);
        return first;
    }

    private void add(int lightpath, int hopCount) {
        lightpaths[segmentCount] = lightpath;
        firstHop[segmentCount + 1] = firstHop[segmentCount] + hopCount;
        segmentCount++;
    }

    /** On the lowest fiber that has the wavelength free. */
    void setHop(int position, int arc, int wavelength) {
        newHops[position] =
                PackedHop.of(arc, Long.numberOfTrailingZeros(state.freeFibers(arc, wavelength)), wavelength);
    }
}
