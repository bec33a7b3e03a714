package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The other measures of section 5.3, for any layout.
 *
 * @param logicalHops the channels from one member to another: the mean within each group, and then over the groups
 * @param switchedUnits at each node, what it sends apart from its own streams as they are
 * @param channels at each node, those that start there or those that end there, whichever are more
 */
public record GroupMeasures(double logicalHops, int mostLogicalHops, List<Long> switchedUnits, List<Long> channels) {
    public static GroupMeasures of(Layout layout) {
        int nodes = layout.problem().topology().nodes().size();
        long[] switched = new long[nodes];
        List<IntSummaryStatistics> hops = new ArrayList<>();
        layout.flows().forEach((index, flows) -> {
            Group group = layout.problem().groups().get(index);
            hops.add(hops(nodes, group, flows));
            flows.stream()
                    .filter(flow ->
                            !flow.stream().sources().equals(List.of(flow.over().root())))
                    .forEach(flow -> switched[flow.over().root()] += group.rate());
        });
        long[] out = new long[nodes];
        long[] in = new long[nodes];
        layout.channels().forEach((bundle, count) -> {
            out[bundle.root()] += count;
            bundle.leaves().forEach(leaf -> in[leaf] += count);
        });
        return new GroupMeasures(
                hops.stream()
                        .mapToDouble(IntSummaryStatistics::getAverage)
                        .average()
                        .orElse(0),
                hops.stream().mapToInt(IntSummaryStatistics::getMax).max().orElse(0),
                LongStream.of(switched).boxed().toList(),
                IntStream.range(0, nodes)
                        .mapToObj(node -> Math.max(in[node], out[node]))
                        .toList());
    }

    public long electronicSwitching() {
        return switchedUnits.stream().mapToLong(Long::longValue).sum();
    }

    /** The one with the most channels, and of those the one that switches most. */
    public int busiestNode() {
        return Collections.max(
                IntStream.range(0, channels.size()).boxed().toList(),
                Comparator.<Integer, Long>comparing(channels::get).thenComparing(switchedUnits::get));
    }

    private static IntSummaryStatistics hops(int nodes, Group group, List<Flow> flows) {
        Map<Integer, Map<Integer, List<Integer>>> successorsBySource = new HashMap<>();
        flows.forEach(flow -> flow.stream()
                .sources()
                .forEach(source -> successorsBySource
                        .computeIfAbsent(source, unused -> new HashMap<>())
                        .computeIfAbsent(flow.over().root(), unused -> new ArrayList<>())
                        .addAll(flow.over().leaves())));
        var hops = new IntSummaryStatistics();
        successorsBySource.forEach((source, successors) -> {
            int[] distances = GraphWalks.distances(nodes, source, node -> successors.getOrDefault(node, List.of()));
            group.others(source).forEach(member -> hops.accept(distances[member]));
        });
        return hops;
    }
}
