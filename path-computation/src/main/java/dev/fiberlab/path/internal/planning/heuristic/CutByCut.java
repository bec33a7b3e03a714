package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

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
        largestFirst = design.analysis.hopeful().stream()
                .sorted(Comparator.comparingInt(index -> -design.demand(index).rate()))
                .toList();
    }

    static Design plan(
            ProblemAnalysis terrain, Function<Design, ChainRule> rules, boolean byLightpath, Deadline deadline) {
        var design = new Design(terrain);
        var planner = new CutByCut(design, rules.apply(design));
        for (int index : planner.largestFirst) {
            List<Lit> working = deadline.hasPassed() ? null : planner.rule.find(design.demand(index), new BitSet());
            if (working != null) {
                design.set(index, Placement.bare(design.demand(index), working, terrain.failures()));
            }
        }
        for (int link = 0; link < terrain.problem().topology().links().size() && !deadline.hasPassed(); link++) {
            if (byLightpath) {
                planner.rerouteLightpaths(link);
            } else {
                planner.rerouteConnections(link);
            }
        }
        return design;
    }

    private List<Integer> victims(int link) {
        return largestFirst.stream()
                .filter(index -> {
                    Placement placement = design.placement(index);
                    return placement != null && placement.risks().get(link);
                })
                .toList();
    }

    private void rerouteConnections(int link) {
        BitSet cut = Placement.only(link);
        for (int index : victims(link)) {
            List<Lit> chain = rule.find(design.demand(index), cut);
            if (chain == null) {
                design.set(index, null);
            } else {
                design.addSpare(index, new Placement.Spare(cut, chain));
            }
        }
    }

    /** TATG-SL: all that a dark lightpath carries takes one detour between its ends, the fullest first. */
    private void rerouteLightpaths(int link) {
        BitSet cut = Placement.only(link);
        List<Integer> victims = victims(link);
        Map<Lit, Integer> loads = new LinkedHashMap<>();
        victims.forEach(index -> working(index)
                .forEach(lit -> loads.merge(lit, design.demand(index).rate(), Integer::sum)));

        // The victims stay on the lightpaths that survive, so each of those is its own detour.
        Map<Lit, List<Lit>> detours = new LinkedHashMap<>();
        loads.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Lit, Integer>, Boolean>comparing(
                                entry -> entry.getKey().darkenedBy.get(link))
                        .thenComparingInt(entry -> -entry.getValue()))
                .forEach(entry -> {
                    Lit lit = entry.getKey();
                    List<Lit> detour = lit.darkenedBy.get(link)
                            ? rule.find(
                                    new ServiceSpec(
                                            lit.source, lit.target, entry.getValue(), Protection.of(Scheme.RESTORE)),
                                    cut)
                            : List.of(lit);
                    if (detour != null) {
                        detours.put(lit, detour);
                        setAside(detour, cut, entry.getValue());
                    }
                });
        for (int index : victims) {
            if (detours.keySet().containsAll(working(index))) {
                design.addSpare(
                        index,
                        new Placement.Spare(
                                cut,
                                withoutLoops(working(index).stream()
                                        .flatMap(lit -> requireNonNull(detours.get(lit)).stream())
                                        .toList())));
            } else {
                design.set(index, null);
            }
        }
        detours.forEach((lit, detour) -> setAside(detour, cut, -requireNonNull(loads.get(lit))));
    }

    private List<Lit> working(int index) {
        return requireNonNull(design.placement(index)).working();
    }

    private void setAside(List<Lit> chain, BitSet cut, int units) {
        for (Lit lit : chain) {
            lit.addExtra(cut, units);
            design.hold(lit, Integer.signum(units));
        }
    }

    private static List<Lit> withoutLoops(List<Lit> chain) {
        List<Lit> kept = new ArrayList<>();
        for (Lit lit : chain) {
            kept.add(lit);
            IntStream.range(0, kept.size())
                    .filter(position -> kept.get(position).source == lit.target)
                    .findFirst()
                    .ifPresent(position -> kept.subList(position, kept.size()).clear());
        }
        return kept;
    }
}
