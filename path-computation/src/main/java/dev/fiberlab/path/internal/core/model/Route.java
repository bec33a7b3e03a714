package dev.fiberlab.path.internal.core.model;

import java.util.ArrayList;
import java.util.List;

/** A chain of lightpaths, lit or new, each of which starts where the one before it ends. */
public record Route(List<RouteSegment> segments) {
    public static final Route NONE = new Route(List.of());

    public Route {
        segments = List.copyOf(segments);
    }

    public static Route of(RouteSegment... segments) {
        return new Route(List.of(segments));
    }

    public boolean isEmpty() {
        return segments.isEmpty();
    }

    /** An empty route starts anywhere. */
    public boolean startsAt(int node) {
        return isEmpty() || segment(0).source() == node;
    }

    public int size() {
        return segments.size();
    }

    public RouteSegment segment(int index) {
        return segments.get(index);
    }

    /** Of all its lightpaths, from the source on. */
    public List<Hop> hops() {
        List<Hop> hops = new ArrayList<>();
        segments.forEach(segment -> hops.addAll(segment.hops()));
        return hops;
    }
}
