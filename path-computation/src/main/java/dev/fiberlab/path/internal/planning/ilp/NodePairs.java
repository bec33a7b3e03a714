package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import dev.fiberlab.path.internal.planning.group.LayoutLimits;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pairs of nodes that a lightpath may join, for models that route streams over several of them. */
final class NodePairs {
    private final int nodes;
    private final LayoutLimits limits;

    NodePairs(int nodes, LayoutLimits limits) {
        this.nodes = nodes;
        this.limits = limits;
    }

    int nodes() {
        return nodes;
    }

    /** Made on demand, since a model that is too large only counts them. */
    Stream<Bundle> all() {
        return IntStream.range(0, nodes)
                .boxed()
                .flatMap(from -> IntStream.range(0, nodes)
                        .filter(to -> limits.mostLightpaths(from, to) > 0)
                        .mapToObj(to -> Bundle.between(from, to)));
    }

    /** A choice for each hop that a member's stream may take. None leads back to the member. */
    Map<Bundle, BoolVar> offer(GroupModel into, int source, int rate, Set<Bundle> hint) {
        Map<Bundle, BoolVar> carried = new LinkedHashMap<>();
        all().filter(hop -> end(hop) != source)
                .forEach(hop -> carried.put(hop, into.carry(hop, rate, hint.contains(hop))));
        return carried;
    }

    static int end(Bundle hop) {
        return hop.leaves().get(0);
    }

    /** What leaves each node less what enters it. */
    static LinearSums<Integer> balance(Map<Bundle, BoolVar> taken) {
        var balance = new LinearSums<Integer>();
        taken.forEach((hop, choice) -> {
            balance.add(hop.root(), choice, 1);
            balance.add(end(hop), choice, -1);
        });
        return balance;
    }

    static <K> List<K> chosen(Map<K, BoolVar> choices, CpSolver solution) {
        return choices.entrySet().stream()
                .filter(entry -> solution.booleanValue(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
