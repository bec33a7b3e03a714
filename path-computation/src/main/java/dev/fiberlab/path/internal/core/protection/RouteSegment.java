package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.search.Route;
import java.util.ArrayList;
import java.util.List;

/**
 * One lightpath of a route.
 *
 * @param lightpath its handle, or {@link Route#NEW}
 * @param backup the backup hops of a new lightpath that is protected by itself, and otherwise none
 */
public record RouteSegment(int lightpath, List<Hop> hops, List<Hop> backup) {
    public boolean isNew() {
        return lightpath == Route.NEW;
    }

    static RouteSegment fresh(List<Hop> hops, List<Hop> backup) {
        return new RouteSegment(Route.NEW, hops, backup);
    }

    static List<RouteSegment> of(Route route) {
        List<RouteSegment> chain = new ArrayList<>(route.segmentCount());
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            chain.add(new RouteSegment(route.lightpath(segment), route.hops(segment), List.of()));
        }
        return chain;
    }

    static List<Hop> hopsOf(List<RouteSegment> chain) {
        List<Hop> hops = new ArrayList<>();
        chain.forEach(stretch -> hops.addAll(stretch.hops()));
        return hops;
    }
}
