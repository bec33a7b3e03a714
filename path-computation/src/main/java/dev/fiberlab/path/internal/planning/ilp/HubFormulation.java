package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Literal;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Section 3.3: any node as the hub (I), paths of lightpaths to it (D), and the light-trees of any groups back (U). */
public final class HubFormulation implements GroupModel.Formulation {
    private final NodePairs hops;
    private final long hopCount;
    private final List<Group> groups;

    HubFormulation(NodePairs hops, List<Group> groups) {
        this.hops = hops;
        this.groups = groups;
        hopCount = hops.all().count();
    }

    @Override
    public long variables(Group group) {
        return hopCount * (group.size() + 1) + hops.nodes() * (2L + groups.size());
    }

    /** The node that sends coded streams in these flows. */
    static int hubOf(Group group, List<Flow> flows) {
        return flows.stream()
                .filter(flow -> flow.stream().sources().size() > 1)
                .map(flow -> flow.over().root())
                .findFirst()
                .orElse(group.members().get(0));
    }

    public static List<Flow> codedOver(Group group, Bundle tree) {
        return MemberStream.coded(group).stream()
                .map(stream -> new Flow(stream, tree))
                .toList();
    }

    @Override
    public GroupModel.Routing add(GroupModel into, Group group, List<Flow> hint, Deadline deadline) {
        int hintedHub = hubOf(group, hint);
        Set<Bundle> hintedTrees = hint.stream()
                .filter(flow -> flow.stream().sources().size() > 1)
                .map(Flow::over)
                .collect(Collectors.toSet());
        Map<Integer, BoolVar> hubs = new LinkedHashMap<>();
        Map<Bundle, BoolVar> trees = new LinkedHashMap<>();
        for (int hub = 0; hub < hops.nodes() && !deadline.hasPassed(); hub++) {
            BoolVar isHub = into.choice(hub == hintedHub);
            hubs.put(hub, isHub);
            trees.putAll(addTrees(into, group, hub, isHub, hintedTrees));
        }
        into.model.addExactlyOne(new ArrayList<Literal>(hubs.values()));
        Map<Integer, Map<Bundle, BoolVar>> paths = new LinkedHashMap<>();
        for (int source : group.members()) {
            if (deadline.hasPassed()) {
                break;
            }
            Map<Bundle, BoolVar> path = hops.offer(
                    into, source, group.rate(), StreamTree.in(hint, source).bundlesTo(List.of(hintedHub)));
            LinearSums<Integer> balance = NodePairs.balance(path);
            // 3.27 to 3.29
            hubs.forEach((node, isHub) -> {
                balance.add(node, isHub, 1);
                into.model.addEquality(balance.of(node), node == source ? 1 : 0);
            });
            paths.put(source, path);
        }
        return solution -> {
            List<Integer> hub = NodePairs.chosen(hubs, solution);
            List<Flow> flows = new ArrayList<>();
            paths.forEach((source, path) ->
                    flows.addAll(new StreamTree(source, NodePairs.chosen(path, solution)).flowsTo(hub)));
            NodePairs.chosen(trees, solution).forEach(tree -> flows.addAll(codedOver(group, tree)));
            return flows;
        };
    }

    /** Equations 3.32 to 3.34, where the hub itself needs no tree. */
    private Map<Bundle, BoolVar> addTrees(GroupModel into, Group group, int hub, BoolVar isHub, Set<Bundle> hint) {
        Map<Bundle, BoolVar> trees = new LinkedHashMap<>();
        var reaching = new LinearSums<Integer>();
        for (Group owner : groups) {
            var tree = new Bundle(hub, owner.others(hub));
            if (!trees.containsKey(tree) && !Collections.disjoint(tree.leaves(), group.members())) {
                BoolVar used = into.carry(tree, group.unitsIn(), hint.contains(tree));
                into.model.addImplication(used, isHub);
                tree.leaves().forEach(leaf -> reaching.add(leaf, used, 1));
                trees.put(tree, used);
            }
        }
        group.others(hub).forEach(member -> into.model.addGreaterOrEqual(reaching.of(member), isHub));
        return trees;
    }
}
