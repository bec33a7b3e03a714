package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.group.LayoutLimits;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** What all models of groups share: pooled channels on each bundle (3.6, 3.35) and the transceivers they take (3.1, 3.10). */
final class GroupModel {
    /** One group's part of a model. */
    interface Routing {
        List<Flow> read(CpSolver solution);
    }

    /** How one of the thesis's models routes a group. */
    interface Formulation {
        /** At least as many as {@link #add} makes. */
        long variables(Group group);

        /** May leave the model incomplete once the deadline has passed. */
        Routing add(GroupModel into, Group group, List<Flow> hint, Deadline deadline);
    }

    final CpModel model = Solver.newModel();
    private final Layout start;
    private final LayoutLimits limits;
    private final Map<Bundle, Integer> hintedChannels;
    private final Map<Bundle, IntVar> channels = new LinkedHashMap<>();
    private final LinearSums<Bundle> units = new LinearSums<>();
    private final Map<Integer, Routing> routings = new LinkedHashMap<>();

    /** Holds the layouts that are no worse than the start. It must not be solved if the deadline has passed. */
    GroupModel(Layout start, LayoutLimits limits, Formulation formulation, Deadline deadline) {
        this.start = start;
        this.limits = limits;
        hintedChannels = start.channels();
        start.flows().forEach((index, flows) -> {
            if (!deadline.hasPassed()) {
                routings.put(
                        index, formulation.add(this, start.problem().groups().get(index), flows, deadline));
            }
        });
        if (!deadline.hasPassed()) {
            countTransceivers();
        }
    }

    BoolVar choice(boolean hint) {
        BoolVar choice = model.newBoolVar("");
        model.addHint((IntVar) choice, hint ? 1 : 0);
        return choice;
    }

    /** A choice that puts this load on the bundle. */
    BoolVar carry(Bundle bundle, long load, boolean hint) {
        BoolVar carried = choice(hint);
        units.add(bundle, carried, load);
        // Implied, but it tightens the linear relaxation.
        model.addGreaterOrEqual(
                channels.computeIfAbsent(bundle, this::newChannels),
                LinearExpr.term(carried, limits.channelsFor(load)));
        return carried;
    }

    Layout read(CpSolver solution) {
        SortedMap<Integer, List<Flow>> flows = new TreeMap<>();
        routings.forEach((index, routing) -> flows.put(index, routing.read(solution)));
        return new Layout(start.problem(), flows);
    }

    /** Leaves only layouts that lack at least one of this one's channels. */
    void exclude(Layout layout) {
        List<Literal> fewer = new ArrayList<>();
        layout.channels().forEach((bundle, count) -> {
            BoolVar lacks = model.newBoolVar("");
            model.addLessThan(Objects.requireNonNull(channels.get(bundle)), count)
                    .onlyEnforceIf(lacks);
            fewer.add(lacks);
        });
        model.addBoolOr(fewer);
    }

    private IntVar newChannels(Bundle bundle) {
        long most = limits.mostChannels(bundle);
        IntVar count = model.newIntVar(0, most, "");
        model.addHint(count, Math.min(most, hintedChannels.getOrDefault(bundle, 0)));
        return count;
    }

    private void countTransceivers() {
        Topology topology = start.problem().topology();
        var transmitters = new LinearSums<Integer>();
        var receivers = new LinearSums<Integer>();
        LinearExprBuilder all = LinearExpr.newBuilder();
        channels.forEach((bundle, count) -> {
            model.addLessOrEqual(units.of(bundle), LinearExpr.term(count, topology.roomInNewLightpath()));
            transmitters.add(bundle.root(), count, 1);
            bundle.leaves().forEach(leaf -> receivers.add(leaf, count, 1));
            all.addTerm(count, 1L + bundle.leaves().size());
        });
        for (int node = 0; node < topology.nodes().size(); node++) {
            model.addGreaterOrEqual(transmitters.of(node), limits.leastTransmitters(node));
            model.addLessOrEqual(transmitters.of(node), limits.mostTransmitters(node));
            model.addGreaterOrEqual(receivers.of(node), limits.leastReceivers(node));
            model.addLessOrEqual(receivers.of(node), limits.mostReceivers(node));
        }
        model.addLessOrEqual(all, start.transceivers());
        model.minimize(all);
    }
}
