package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.planning.group.BundleLoads.Pool;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Finds cheap lightpaths for one stream: a Steiner tree that grows by the path to the nearest target. */
final class StreamRouter {
    /** Prices are raised by up to this share, so that what was taken out is not always rebuilt the same way. */
    private static final double NOISE = 0.3;

    private static final double AVOIDED_PRICE = 1000;

    private final BundleLoads pools;
    private final RandomGenerator random;
    private final int[] relays;
    private final Pool[][] leaving;
    private final double[] distance;
    private final Pool[] arrival;
    private final boolean[] inTree;
    private final boolean[] wanted;
    private final BitSet open = new BitSet();
    private final double[] noise;
    private @Nullable Pool avoided;

    /** Streams pass through the relays only. */
    StreamRouter(BundleLoads pools, LayoutLimits limits, int nodes, int[] relays, RandomGenerator random) {
        this.pools = pools;
        this.random = random;
        this.relays = relays;
        leaving = new Pool[nodes][];
        for (int from : relays) {
            leaving[from] = Arrays.stream(relays)
                    .filter(to -> limits.mostLightpaths(from, to) > 0)
                    .mapToObj(to -> pools.of(Bundle.between(from, to)))
                    .toArray(Pool[]::new);
        }
        distance = new double[nodes];
        arrival = new Pool[nodes];
        inTree = new boolean[nodes];
        wanted = new boolean[nodes];
        noise = random.doubles(1024, 1, 1 + NOISE).toArray();
    }

    /** Routes keep off this bundle where they can, which forces detours that are never the cheapest for one stream. */
    void avoid(@Nullable Pool pool) {
        avoided = pool;
    }

    int anyRelay() {
        return relays[random.nextInt(relays.length)];
    }

    /** Null if a target is out of reach. The source may be among the targets. */
    Pool @Nullable [] tree(int source, List<Integer> targets, long units) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        Arrays.fill(inTree, false);
        Arrays.fill(wanted, false);
        targets.forEach(target -> wanted[target] = true);
        int missing = targets.size() - (wanted[source] ? 1 : 0);
        List<Pool> tree = new ArrayList<>();
        open.clear();
        join(source);
        while (missing > 0) {
            int node = nearest();
            if (node < 0) {
                return null;
            }
            if (wanted[node] && !inTree[node]) {
                for (int at = node; !inTree[at]; at = arrival[at].root) {
                    tree.add(arrival[at]);
                    missing -= wanted[at] ? 1 : 0;
                    join(at);
                }
            } else {
                open.clear(node);
                relax(node, units);
            }
        }
        return tree.toArray(Pool[]::new);
    }

    private void join(int node) {
        inTree[node] = true;
        distance[node] = 0;
        open.set(node);
    }

    private int nearest() {
        int nearest = -1;
        for (int node = open.nextSetBit(0); node >= 0; node = open.nextSetBit(node + 1)) {
            if (nearest < 0 || distance[node] < distance[nearest]) {
                nearest = node;
            }
        }
        return nearest;
    }

    private void relax(int node, long units) {
        int draw = random.nextInt(noise.length);
        for (Pool pool : leaving[node]) {
            int to = pool.leaves[0];
            if (distance[to] > distance[node]) {
                double price = pool.equals(avoided) ? AVOIDED_PRICE : pools.price(pool, units);
                double through = distance[node] + price * noise[(draw + to) & (noise.length - 1)];
                if (through < distance[to]) {
                    distance[to] = through;
                    arrival[to] = pool;
                    open.set(to);
                }
            }
        }
    }
}
