package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import java.util.Comparator;
import java.util.List;

/** What routes are ranked by, worked out from the policies' definitions. */
record Price(long cost, int newLightpaths, int fibers) implements Comparable<Price> {
    static final Price ZERO = new Price(0, 0, 0);

    static Price of(Topology topology, Policy policy, List<Hop> hops, boolean isNew) {
        long cost = switch (policy) {
            case SP ->
                Math.round(1000
                        * hops.stream()
                                .mapToDouble(
                                        hop -> topology.links().get(hop.link()).km())
                                .sum());
            case LPH -> hops.size();
            case LVH -> 1;
            case LR -> 1L + hops.size();
            case BALANCED -> throw new IllegalArgumentException("its prices depend on the load");
        };
        return new Price(cost, isNew ? 1 : 0, hops.size());
    }

    Price plus(Price other) {
        return new Price(cost + other.cost, newLightpaths + other.newLightpaths, fibers + other.fibers);
    }

    @Override
    public int compareTo(Price other) {
        return Comparator.comparingLong(Price::cost)
                .thenComparingInt(Price::newLightpaths)
                .thenComparingInt(Price::fibers)
                .compare(this, other);
    }
}
