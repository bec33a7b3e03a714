package dev.fiberlab.path.internal.planning.ilp;

import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One way to each node that a member's stream reaches over some bundles, without the loops and dead ends that a model allows. */
public final class StreamTree {
    private final int source;
    private final Map<Integer, Bundle> arrivals = new HashMap<>();

    public StreamTree(int source, List<Bundle> bundles) {
        this.source = source;
        Map<Integer, List<Bundle>> leaving = bundles.stream().collect(Collectors.groupingBy(Bundle::root));
        var queue = new ArrayDeque<>(List.of(source));
        while (!queue.isEmpty()) {
            for (Bundle bundle : leaving.getOrDefault(queue.remove(), List.of())) {
                for (int leaf : bundle.leaves()) {
                    if (leaf != source && arrivals.putIfAbsent(leaf, bundle) == null) {
                        queue.add(leaf);
                    }
                }
            }
        }
    }

    static StreamTree in(List<Flow> flows, int source) {
        MemberStream stream = MemberStream.of(source);
        return new StreamTree(
                source,
                flows.stream()
                        .filter(flow -> flow.stream().equals(stream))
                        .map(Flow::over)
                        .toList());
    }

    public Set<Bundle> bundlesTo(List<Integer> targets) {
        Set<Bundle> bundles = new LinkedHashSet<>();
        for (int target : targets) {
            for (Bundle last = arrivals.get(target); last != null; last = arrivals.get(last.root())) {
                bundles.add(last);
            }
        }
        return bundles;
    }

    List<Flow> flowsTo(List<Integer> targets) {
        return bundlesTo(targets).stream()
                .map(bundle -> new Flow(MemberStream.of(source), bundle))
                .toList();
    }
}
