package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.ledger.SharingGroup;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The frame of H-STG and TATG: route all demands, largest first, and then take each link in turn and reroute its victims,
 * adding lightpaths where the others have no room. Each cut starts from the fault-free routing. A demand that fails is
 * taken out whole, where H-STG would give up and TATG would leave its resources taken.
 */
final class CutByCut {
    private final Design design;
    private final ChainRule rule;
    private final List<Integer> largestFirst;

    private CutByCut(Design design, ChainRule rule) {
        this.design = design;
        this.rule = rule;
        largestFirst = design.analysis.feasibleDemands().stream()
                .sorted(Comparator.comparingInt(index -> -design.demand(index).rate()))
                .toList();
    }

    static Design plan(
            ProblemAnalysis analysis, Function<Design, ChainRule> rules, boolean byLightpath, Deadline deadline) {
        var design = new Design(analysis);
        var planner = new CutByCut(design, rules.apply(design));
        for (int index : planner.largestFirst) {
            List<PlannedLightpath> working =
                    deadline.hasPassed() ? null : planner.rule.find(design.demand(index), new BitSet());
            if (working != null) {
                design.set(index, Placement.bare(design.demand(index), working, analysis.failures()));
            }
        }
        for (int link = 0; link < analysis.problem().topology().links().size() && !deadline.hasPassed(); link++) {
            if (byLightpath) {
                planner.rerouteLightpaths(Risks.ofLink(link));
            } else {
                planner.rerouteConnections(Risks.ofLink(link));
            }
        }
        return design;
    }

    private List<Integer> victims(int failure) {
        return largestFirst.stream()
                .filter(index -> {
                    Placement placement = design.placement(index);
                    return placement != null && placement.risks().get(failure);
                })
                .toList();
    }

    private void rerouteConnections(int failure) {
        BitSet cut = Placement.only(failure);
        for (int index : victims(failure)) {
            List<PlannedLightpath> chain = rule.find(design.demand(index), cut);
            if (chain == null) {
                design.set(index, null);
            } else {
                design.addStandby(index, new Placement.StandbyPath(cut, chain));
            }
        }
    }

    /** TATG-SL: all that a dark lightpath carries takes one detour between its ends, the fullest first. */
    private void rerouteLightpaths(int failure) {
        BitSet cut = Placement.only(failure);
        List<Integer> victims = victims(failure);
        Map<PlannedLightpath, Integer> loads = new LinkedHashMap<>();
        victims.forEach(index -> working(index)
                .forEach(lit -> loads.merge(lit, design.demand(index).rate(), Integer::sum)));

        // The victims stay on the lightpaths that survive, so each of those is its own detour.
        Map<PlannedLightpath, List<PlannedLightpath>> detours = new LinkedHashMap<>();
        List<Reservation> setAside = new ArrayList<>();
        loads.entrySet().stream()
                .sorted(Comparator.<Map.Entry<PlannedLightpath, Integer>, Boolean>comparing(
                                entry -> entry.getKey().darkenedBy.get(failure))
                        .thenComparingInt(entry -> -entry.getValue()))
                .forEach(entry -> {
                    PlannedLightpath lit = entry.getKey();
                    List<PlannedLightpath> detour = lit.darkenedBy.get(failure)
                            ? rule.find(
                                    new ServiceSpec(
                                            lit.source, lit.target, entry.getValue(), Protection.of(Scheme.RESTORE)),
                                    cut)
                            : List.of(lit);
                    if (detour != null) {
                        detours.put(lit, detour);
                        var room = new Reservation(
                                Reservation.NO_OWNER, entry.getValue(), new SharingGroup.Standby(cut), detour);
                        design.ledger.reserve(room);
                        setAside.add(room);
                    }
                });
        for (int index : victims) {
            if (detours.keySet().containsAll(working(index))) {
                design.addStandby(
                        index,
                        new Placement.StandbyPath(
                                cut,
                                withoutLoops(working(index).stream()
                                        .flatMap(lit -> requireNonNull(detours.get(lit)).stream())
                                        .toList())));
            } else {
                design.set(index, null);
            }
        }
        setAside.forEach(design.ledger::release);
    }

    private List<PlannedLightpath> working(int index) {
        return requireNonNull(design.placement(index)).working();
    }

    private static List<PlannedLightpath> withoutLoops(List<PlannedLightpath> chain) {
        List<PlannedLightpath> kept = new ArrayList<>();
        for (PlannedLightpath lit : chain) {
            kept.add(lit);
            IntStream.range(0, kept.size())
                    .filter(position -> kept.get(position).source == lit.target)
                    .findFirst()
                    .ifPresent(position -> kept.subList(position, kept.size()).clear());
        }
        return kept;
    }
}
