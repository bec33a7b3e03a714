package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import dev.fiberlab.path.internal.core.model.Topology;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Figures for a network as a whole.
 *
 * @param components isolated nodes included, and with the direction of one-way links ignored
 * @param totalKm each link once, however many fibers it has
 * @param degrees the number of links at each node
 */
public record TopologySummary(int components, double totalKm, List<Integer> degrees) {
    public static TopologySummary of(Topology topology) {
        AdjacencyArrays arcs = AdjacencyArrays.undirected(topology);
        // A decimal sum has no binary noise in its last digits.
        BigDecimal totalKm = topology.links().stream()
                .map(link -> BigDecimal.valueOf(link.km()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new TopologySummary(
                arcs.components().size(),
                totalKm.doubleValue(),
                IntStream.range(0, arcs.nodes()).mapToObj(arcs::degree).toList());
    }

    public int minDegree() {
        return degrees.stream().mapToInt(Integer::intValue).min().orElse(0);
    }

    public double meanDegree() {
        return degrees.stream().mapToInt(Integer::intValue).average().orElse(0);
    }

    public int maxDegree() {
        return degrees.stream().mapToInt(Integer::intValue).max().orElse(0);
    }
}
