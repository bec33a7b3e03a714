package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Section 4.2.1: only the order of each group's cycle is open. A circuit constraint stands for 4.1 and 4.2. */
final class CycleFormulation implements GroupModel.Formulation {
    static final String RESTRICTION = "each group takes one cycle through its members";

    @Override
    public long variables(Group group) {
        return 2L * group.size() * group.size();
    }

    @Override
    public GroupModel.Routing add(GroupModel into, Group group, List<Flow> hint, Deadline deadline) {
        Set<Bundle> hinted = hint.stream().map(Flow::over).collect(Collectors.toSet());
        CircuitConstraint circuit = into.model.addCircuit();
        Map<Bundle, BoolVar> follows = new LinkedHashMap<>();
        for (int from = 0; from < group.size() && !deadline.hasPassed(); from++) {
            for (int to = 0; to < group.size(); to++) {
                if (from != to) {
                    Bundle hop = Bundle.between(
                            group.members().get(from), group.members().get(to));
                    BoolVar taken = into.carry(hop, group.unitsIn(), hinted.contains(hop));
                    circuit.addArc(from, to, taken);
                    follows.put(hop, taken);
                }
            }
        }
        return solution -> {
            List<Bundle> cycle = NodePairs.chosen(follows, solution);
            return group.members().stream()
                    .flatMap(source -> new StreamTree(source, cycle).flowsTo(group.members()).stream())
                    .toList();
        };
    }
}
