package dev.fiberlab.path.internal.protection;

import dev.fiberlab.path.internal.grooming.Route;
import dev.fiberlab.path.internal.network.Hop;
import java.util.ArrayList;
import java.util.List;

/**
 * One lightpath of a route.
 *
 * @param lightpath its handle, or {@link Route#NEW}
 * @param backup the backup hops of a new lightpath that is protected by itself, and otherwise none
 */
public record Stretch(int lightpath, List<Hop> hops, List<Hop> backup) {
    public boolean isNew() {
        return lightpath == Route.NEW;
    }

    static Stretch fresh(List<Hop> hops, List<Hop> backup) {
        return new Stretch(Route.NEW, hops, backup);
    }

    static List<Stretch> of(Route route) {
        List<Stretch> chain = new ArrayList<>(route.segmentCount());
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            chain.add(new Stretch(route.lightpath(segment), route.hops(segment), List.of()));
        }
        return chain;
    }

    static List<Hop> hopsOf(List<Stretch> chain) {
        List<Hop> hops = new ArrayList<>();
        chain.forEach(stretch -> hops.addAll(stretch.hops()));
        return hops;
    }
}
