package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jspecify.annotations.Nullable;

/** The k shortest loop-free paths of each pair of nodes, by hops and then by km, found when first needed. Thread-safe. */
final class FixedRoutes {
    private final int nodeCount;
    private final int k;
    /** Each arc is a vertex too, after those of the nodes, so that parallel links make distinct paths. */
    private final Graph<Integer, DefaultWeightedEdge> graph =
            new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);

    private final AtomicReferenceArray<int @Nullable [][]> byPair;

    public FixedRoutes(Topology topology, int k) {
        this.k = k;
        nodeCount = topology.nodes().size();
        byPair = new AtomicReferenceArray<>(nodeCount * nodeCount);
        IntStream.range(0, nodeCount + topology.arcLimit()).forEach(graph::addVertex);
        double hopKm = 1 + topology.links().stream().mapToDouble(Link::km).sum();
        for (int arc = 0; arc < topology.arcLimit(); arc++) {
            if (topology.hasArc(arc)) {
                graph.setEdgeWeight(graph.addEdge(topology.from(arc), nodeCount + arc), hopKm);
                graph.setEdgeWeight(
                        graph.addEdge(nodeCount + arc, topology.to(arc)),
                        topology.linkAlong(arc).km());
            }
        }
        // The graph makes parts of itself on first use, which must not be left to several threads.
        graph.vertexSet().forEach(vertex -> {
            graph.outgoingEdgesOf(vertex);
            graph.incomingEdgesOf(vertex);
        });
    }

    /** The arcs of each path, best first. */
    int[][] between(int source, int target) {
        int[][] paths = byPair.get(source * nodeCount + target);
        if (paths == null) {
            paths = new YenKShortestPath<>(graph)
                    .getPaths(source, target, k).stream()
                            .map(path -> path.getVertexList().stream()
                                    .mapToInt(vertex -> vertex - nodeCount)
                                    .filter(arc -> arc >= 0)
                                    .toArray())
                            .toArray(int[][]::new);
            byPair.set(source * nodeCount + target, paths);
        }
        return paths;
    }
}
