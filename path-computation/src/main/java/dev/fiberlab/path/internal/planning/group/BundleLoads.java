package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The traffic on every bundle, and what it costs. */
final class BundleLoads {
    /** The share of a channel's price that its first unit pays. The rest comes with the load, so that emptying it pays off early. */
    private static final double OPENING_SHARE = 0.5;

    /** The price of a transceiver or channel that is not there. */
    private static final double EXCESS_PRICE = 6;

    /** The pooled channels of one bundle. */
    static final class Pool {
        final Bundle bundle;
        final int root;
        final int[] leaves;
        private final long mostChannels;
        private long channels;
        private long spare;

        private Pool(Bundle bundle, long mostChannels) {
            this.bundle = bundle;
            this.mostChannels = mostChannels;
            root = bundle.root();
            leaves = bundle.leaves().stream().mapToInt(Integer::intValue).toArray();
        }

        long spare() {
            return spare;
        }

        boolean isPossible() {
            return mostChannels > 0;
        }
    }

    private final LayoutLimits limits;
    private final int capacity;
    private final double perUnit;
    private final Map<Bundle, Pool> pools = new HashMap<>();
    private final long[] freeTransmitters;
    private final long[] freeReceivers;
    private long transceivers;
    private long excess;
    private double discount;

    BundleLoads(Topology topology, LayoutLimits limits) {
        this.limits = limits;
        capacity = topology.roomInNewLightpath();
        perUnit = 1.0 / capacity;
        int nodes = topology.nodes().size();
        freeTransmitters =
                IntStream.range(0, nodes).mapToLong(limits::mostTransmitters).toArray();
        freeReceivers =
                IntStream.range(0, nodes).mapToLong(limits::mostReceivers).toArray();
    }

    Pool of(Bundle bundle) {
        return pools.computeIfAbsent(bundle, unused -> new Pool(bundle, limits.mostChannels(bundle)));
    }

    long transceivers() {
        return transceivers;
    }

    boolean isWithinLimits() {
        return excess == 0;
    }

    /** The transceivers, with a discount for channels that are not full, and a penalty for broken limits. */
    double cost() {
        return transceivers - discount + EXCESS_PRICE * excess;
    }

    /** About what {@link #add} would add to the cost. */
    double price(Pool pool, long units) {
        long opened = opened(pool, units);
        double price = (1 + pool.leaves.length)
                * (opened + discount(pool.spare) - discount(pool.spare + opened * capacity - units));
        boolean exceeds = opened > 0
                && (pool.channels + opened > pool.mostChannels
                        || opened > freeTransmitters[pool.root]
                        || opened > freeReceivers[pool.leaves[0]]);
        return exceeds ? price + EXCESS_PRICE : price;
    }

    /** Negative units take traffic off. */
    void add(Pool pool, long units) {
        long opened = opened(pool, units);
        long spare = pool.spare + opened * capacity - units;
        discount += (1 + pool.leaves.length) * (discount(spare) - discount(pool.spare));
        pool.spare = spare;
        if (opened != 0) {
            countExcess(pool.mostChannels - pool.channels, opened);
            pool.channels += opened;
            transceivers += opened * (1 + pool.leaves.length);
            countExcess(freeTransmitters[pool.root], opened);
            freeTransmitters[pool.root] -= opened;
            for (int leaf : pool.leaves) {
                countExcess(freeReceivers[leaf], opened);
                freeReceivers[leaf] -= opened;
            }
        }
    }

    private long opened(Pool pool, long units) {
        if (units >= 0 && units <= capacity) {
            return units > pool.spare ? 1 : 0; // The common case, without a division.
        }
        return -Math.floorDiv(pool.spare - units, capacity);
    }

    private void countExcess(long free, long taken) {
        excess += Math.max(0, taken - free) - Math.max(0, -free);
    }

    /** Convex, so that traffic moves from emptier channels to fuller ones. */
    private double discount(long spare) {
        double empty = spare * perUnit;
        return (1 - OPENING_SHARE) * empty * (1 + empty) / 2;
    }
}
