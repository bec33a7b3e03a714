package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.Topology;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * What the shortest paths between all nodes say of a network. The direction of one-way links is ignored.
 *
 * @param center the node of the largest component with the least sum of distances; ties go by hops and then by index
 * @param diameterKm the longest of the shortest paths
 * @param meanHops of the paths with the fewest links, over the pairs that have a path, or 0 if none has
 */
public record Geometry(int center, double diameterKm, double longestLinkKm, double meanHops) {
    /** Totals over the other nodes that one node reaches. Whole meters add up exactly, so ties are true ties. */
    private record Reach(int node, int others, long meters, long hops, long farthestMeters) {}

    public static Geometry of(Topology topology) {
        Graph<Integer, DefaultWeightedEdge> graph = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, topology.nodes().size()).forEach(graph::addVertex);
        topology.links()
                .forEach(link -> graph.setEdgeWeight(graph.addEdge(link.a(), link.b()), Math.rint(link.km() * 1000)));
        List<Reach> reaches =
                graph.vertexSet().stream().map(node -> reach(graph, node)).toList();
        Reach center = Collections.min(
                reaches,
                Comparator.comparingInt(Reach::others)
                        .reversed()
                        .thenComparingLong(Reach::meters)
                        .thenComparingLong(Reach::hops)
                        .thenComparingInt(Reach::node));
        long pairs = reaches.stream().mapToLong(Reach::others).sum();
        return new Geometry(
                center.node(),
                reaches.stream().mapToLong(Reach::farthestMeters).max().orElse(0) / 1000.0,
                topology.links().stream().mapToDouble(Link::km).max().orElse(0),
                reaches.stream().mapToLong(Reach::hops).sum() / (double) Math.max(1, pairs));
    }

    private static Reach reach(Graph<Integer, DefaultWeightedEdge> graph, int node) {
        SingleSourcePaths<Integer, DefaultWeightedEdge> byLength = new DijkstraShortestPath<>(graph).getPaths(node);
        SingleSourcePaths<Integer, DefaultWeightedEdge> byHops = new BFSShortestPath<>(graph).getPaths(node);
        int others = 0;
        long meters = 0;
        long hops = 0;
        long farthestMeters = 0;
        for (int other : graph.vertexSet()) {
            double length = byLength.getWeight(other);
            if (other != node && Double.isFinite(length)) {
                others++;
                meters += (long) length;
                hops += (long) byHops.getWeight(other);
                farthestMeters = Math.max(farthestMeters, (long) length);
            }
        }
        return new Reach(node, others, meters, hops, farthestMeters);
    }
}
