package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.BoolVar;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sections 3.1 and 3.2: each member's stream takes a tree of lightpaths (Y) that holds a path to each other member (Z). */
final class RelayFormulation implements GroupModel.Formulation {
    private final NodePairs hops;
    private final long hopCount;

    RelayFormulation(NodePairs hops) {
        this.hops = hops;
        hopCount = hops.all().count();
    }

    @Override
    public long variables(Group group) {
        return hopCount * group.size() * group.size();
    }

    @Override
    public GroupModel.Routing add(GroupModel into, Group group, List<Flow> hint, Deadline deadline) {
        Map<Integer, Map<Bundle, BoolVar>> trees = new LinkedHashMap<>();
        for (int source : group.members()) {
            if (!deadline.hasPassed()) {
                trees.put(source, addTree(into, group, source, StreamTree.in(hint, source), deadline));
            }
        }
        return solution -> trees.entrySet().stream()
                .flatMap(tree -> new StreamTree(tree.getKey(), NodePairs.chosen(tree.getValue(), solution))
                        .flowsTo(group.members()).stream())
                .toList();
    }

    private Map<Bundle, BoolVar> addTree(GroupModel into, Group group, int source, StreamTree hint, Deadline deadline) {
        Map<Bundle, BoolVar> tree = hops.offer(into, source, group.rate(), hint.bundlesTo(group.members()));
        var arrivals = new LinearSums<Integer>();
        tree.forEach((hop, carried) -> arrivals.add(NodePairs.end(hop), carried, 1));
        // A second copy of a stream is of no use to a node.
        arrivals.forEach((node, copies) ->
                into.model.addLinearConstraint(copies, group.members().contains(node) ? 1 : 0, 1));
        if (group.size() == 2) {
            requirePath(into, tree, source, group.others(source).get(0));
            return tree;
        }
        for (int target : group.others(source)) {
            if (deadline.hasPassed()) {
                break;
            }
            Set<Bundle> hinted = hint.bundlesTo(List.of(target));
            Map<Bundle, BoolVar> path = new LinkedHashMap<>();
            tree.forEach((hop, carried) -> {
                if (NodePairs.end(hop) == target) {
                    path.put(hop, carried);
                } else if (hop.root() != target) {
                    BoolVar taken = into.choice(hinted.contains(hop));
                    into.model.addImplication(taken, carried);
                    path.put(hop, taken);
                }
            });
            requirePath(into, path, source, target);
        }
        return tree;
    }

    /** Equation 3.2. */
    private void requirePath(GroupModel into, Map<Bundle, BoolVar> path, int source, int target) {
        LinearSums<Integer> balance = NodePairs.balance(path);
        for (int node = 0; node < hops.nodes(); node++) {
            into.model.addEquality(balance.of(node), (node == source ? 1 : 0) - (node == target ? 1 : 0));
        }
    }
}
