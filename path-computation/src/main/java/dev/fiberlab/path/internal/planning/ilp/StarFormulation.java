package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Literal;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.group.TreeLayouts;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Section 4.2.2: only the choice of a member as each group's hub is open. */
final class StarFormulation implements GroupModel.Formulation {
    static final String RESTRICTION =
            "each group has a member as its hub, direct lightpaths to it, and light-trees of its own";

    @Override
    public long variables(Group group) {
        return 2L * group.size() * group.size();
    }

    @Override
    public GroupModel.Routing add(GroupModel into, Group group, List<Flow> hint, Deadline deadline) {
        int hintedHub = HubFormulation.hubOf(group, hint);
        Map<Bundle, BoolVar> trees = new LinkedHashMap<>();
        for (int hub : group.members()) {
            if (deadline.hasPassed()) {
                break;
            }
            var tree = new Bundle(hub, group.others(hub));
            BoolVar isHub = into.carry(tree, group.unitsIn(), hub == hintedHub);
            for (int member : tree.leaves()) {
                into.model.addEquality(into.carry(Bundle.between(member, hub), group.rate(), hub == hintedHub), isHub);
            }
            trees.put(tree, isHub);
        }
        into.model.addExactlyOne(new ArrayList<Literal>(trees.values()));
        return solution -> TreeLayouts.star(
                        group, NodePairs.chosen(trees, solution).get(0).root())
                .toList();
    }
}
