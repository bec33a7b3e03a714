package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.path.internal.network.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/**
 * Figures for a network as a whole.
 *
 * @param components isolated nodes included, and with the direction of one-way links ignored
 * @param totalKm each link once, however many fibers it has
 * @param degrees the number of links at each node
 */
public record TopologySummary(int components, double totalKm, List<Integer> degrees) {
    public static TopologySummary of(Topology topology) {
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        IntStream.range(0, topology.nodes().size()).forEach(graph::addVertex);
        topology.links().forEach(link -> graph.addEdge(link.a(), link.b()));
        // A decimal sum has no binary noise in its last digits.
        BigDecimal totalKm = topology.links().stream()
                .map(link -> BigDecimal.valueOf(link.km()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new TopologySummary(
                new ConnectivityInspector<>(graph).connectedSets().size(),
                totalKm.doubleValue(),
                IntStream.range(0, topology.nodes().size())
                        .mapToObj(graph::degreeOf)
                        .toList());
    }
}
