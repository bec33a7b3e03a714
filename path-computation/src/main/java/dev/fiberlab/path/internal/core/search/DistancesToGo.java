package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** The least distance from each node to a target over the bare topology, worked out when it is first needed. */
final class DistancesToGo {
    static final long NO_WAY = -1;

    private final NetworkState state;
    private final boolean inMeters;
    private final long[][] byTarget;
    private final Graph<Integer, Integer> reversed = new DirectedWeightedPseudograph<>(null, null);

    DistancesToGo(NetworkState state, boolean inMeters) {
        this.state = state;
        this.inMeters = inMeters;
        byTarget = new long[state.nodeCount()][];
    }

    /** In meters or in fibers, by node. */
    long[] to(int target) {
        long[] known = byTarget[target];
        return known != null ? known : measure(target);
    }

    private long[] measure(int target) {
        if (reversed.vertexSet().isEmpty()) {
            build();
        }
        SingleSourcePaths<Integer, Integer> paths = new DijkstraShortestPath<>(reversed).getPaths(target);
        long[] distances = IntStream.range(0, state.nodeCount())
                .mapToDouble(paths::getWeight)
                .mapToLong(weight -> Double.isInfinite(weight) ? NO_WAY : (long) weight)
                .toArray();
        byTarget[target] = distances;
        return distances;
    }

    private void build() {
        IntStream.range(0, state.nodeCount()).forEach(reversed::addVertex);
        for (int node = 0; node < state.nodeCount(); node++) {
            for (int arc : state.arcsFrom(node)) {
                reversed.addEdge(state.head(arc), node, arc);
                reversed.setEdgeWeight(arc, inMeters ? (double) state.arcMeters(arc) : 1);
            }
        }
    }
}
