package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What the shortest paths between all nodes say of a network. The direction of one-way links is ignored. Above
 * {@value #MOST_EXACT_NODES} nodes, all but the longest link are estimates.
 *
 * @param center the node of the largest component with the least sum of distances; ties go by hops and then by index
 * @param diameterKm the longest of the shortest paths
 * @param meanHops of the paths with the fewest links, over the pairs that have a path, or 0 if none has
 */
public record PathMetrics(int center, double diameterKm, double longestLinkKm, double meanHops) {
    static final int MOST_EXACT_NODES = 2000;
    private static final int SAMPLES = 64;

    /** Totals over the other nodes that one node reaches. */
    private record Reach(int node, int others, long meters, long hops) {}

    public static PathMetrics of(Topology topology) {
        AdjacencyArrays arcs = AdjacencyArrays.undirected(topology);
        List<int[]> components = arcs.components();
        var byLength = ShortestPaths.inMeters(arcs, topology);
        var byHops = ShortestPaths.inHops(arcs);
        IntFunction<Reach> reach = node -> {
            byLength.from(node);
            return new Reach(node, byHops.from(node).length - 1, byLength.total(), byHops.total());
        };
        boolean exact = arcs.nodes() <= MOST_EXACT_NODES;
        int[] nodes = IntStream.range(0, arcs.nodes()).toArray();
        List<Reach> reaches =
                IntStream.of(exact ? nodes : sample(nodes)).mapToObj(reach).toList();
        Reach center = Collections.min(
                exact
                        ? reaches
                        : likelyCenters(arcs, components, byLength)
                                .mapToObj(reach)
                                .toList(),
                Comparator.comparingInt(Reach::others)
                        .reversed()
                        .thenComparingLong(Reach::meters)
                        .thenComparingLong(Reach::hops)
                        .thenComparingInt(Reach::node));
        long pairs = reaches.stream().mapToLong(Reach::others).sum();
        return new PathMetrics(
                center.node(),
                Diameter.of(arcs, byLength, components).length() / 1000.0,
                topology.links().stream().mapToDouble(Link::km).max().orElse(0),
                reaches.stream().mapToLong(Reach::hops).sum() / (double) Math.max(1, pairs));
    }

    /** The nodes of the largest component that are nearest to a sample of it. */
    private static IntStream likelyCenters(AdjacencyArrays arcs, List<int[]> components, ShortestPaths byLength) {
        int[] largest = Collections.max(components, Comparator.comparingInt(component -> component.length));
        long[] meters = new long[arcs.nodes()];
        for (int source : sample(largest)) {
            for (int node : byLength.from(source)) {
                meters[node] += byLength.distance(node);
            }
        }
        return IntStream.of(largest)
                .boxed()
                .sorted(Comparator.comparingLong(node -> meters[node]))
                .limit(SAMPLES)
                .mapToInt(Integer::intValue);
    }

    /** The seed is fixed, so that a network always has the same figures. */
    private static int[] sample(int[] nodes) {
        return new Random(0)
                .ints(SAMPLES, 0, nodes.length)
                .map(place -> nodes[place])
                .toArray();
    }
}
