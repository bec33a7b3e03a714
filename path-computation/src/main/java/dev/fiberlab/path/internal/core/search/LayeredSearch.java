package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.pricing.Weights;
import dev.fiberlab.path.internal.core.search.LayeredGraph.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jspecify.annotations.Nullable;

/** JGraphT's Dijkstra on the {@link LayeredGraph}, with the ranks that CGSP uses. It searches all wavelengths, so it needs no k. */
final class LayeredSearch implements RouteSearch {
    private final NetworkState state;
    private final Weights weights;
    private final LayeredGraph layers;
    private final DijkstraShortestPath<Integer, Edge> dijkstra;
    private final RouteBuilder builder;
    private final BlockDiagnosis diagnosis;
    private int rate;

    public LayeredSearch(NetworkState state, Pricing policy, WavelengthChoice choice) {
        this.state = state;
        weights = policy.weights(state);
        layers = new LayeredGraph(state);
        dijkstra = new DijkstraShortestPath<>(new AsWeightedGraph<>(
                new MaskSubgraph<>(layers.graph, vertex -> false, edge -> !isUsable(edge)),
                edge -> (double) rank(edge),
                false,
                false));
        builder = new RouteBuilder(state, choice);
        diagnosis = new BlockDiagnosis(state);
    }

    @Override
    public @Nullable RouteBuffer route(int source, int target, int requestRate) {
        builder.begin(source, target, requestRate);
        rate = requestRate;
        weights.beginRequest(rate);
        layers.update();
        GraphPath<Integer, Edge> path = dijkstra.getPath(source, target);
        return path != null && path.getWeight() < Rank.UNREACHED && follow(path.getEdgeList()) ? builder.route() : null;
    }

    /** The path fixes the fibers. The wavelengths are assigned again, since Dijkstra picks among equal layers by chance. */
    private boolean follow(List<Edge> edges) {
        List<Integer> arcs = new ArrayList<>();
        for (Edge edge : edges) {
            boolean possible = switch (edge.kind) {
                case LIGHTPATH -> builder.ride(edge.subject);
                case ARC -> arcs.add(edge.subject);
                case RECEIVER -> light(arcs);
                case TRANSMITTER, THROUGH -> true;
            };
            if (!possible) {
                return false;
            }
        }
        return true;
    }

    /** To reach a converter, the shortest path may pass a node twice, which a lightpath cannot. */
    private boolean light(List<Integer> arcs) {
        int[] path = arcs.stream().mapToInt(Integer::intValue).toArray();
        arcs.clear();
        return IntStream.concat(IntStream.of(builder.end()), Arrays.stream(path).map(state::head))
                                .distinct()
                                .count()
                        > path.length
                && builder.light(path, null);
    }

    private boolean isUsable(Edge edge) {
        return switch (edge.kind) {
            case LIGHTPATH -> state.freeCapacity(edge.subject) >= rate;
            case TRANSMITTER -> state.freeTransmitters(edge.subject) > 0;
            case RECEIVER -> state.freeReceivers(edge.subject) > 0;
            case ARC -> state.isArcUp(edge.subject) && state.freeFibers(edge.subject, edge.wavelength) != 0;
            case THROUGH -> true;
        };
    }

    private long rank(Edge edge) {
        return switch (edge.kind) {
            case LIGHTPATH -> Rank.ofCost(weights.lightpath(edge.subject)) + state.hopCount(edge.subject) * Rank.FIBER;
            case TRANSMITTER -> Rank.ofCost(weights.transmitter(edge.subject)) + Rank.NEW_LIGHTPATH;
            case RECEIVER -> Rank.ofCost(weights.receiver(edge.subject));
            case ARC -> Rank.ofCost(weights.arc(edge.subject)) + Rank.FIBER;
            case THROUGH -> 0;
        };
    }

    @Override
    public BlockCause whyBlocked(int source, int target, int requestRate) {
        return diagnosis.cause(source, target, requestRate);
    }
}
