package dev.fiberlab.path.internal.planning.ilp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The part of a model that says which candidates are lit, on which wavelengths, and with which transceivers. */
final class LightpathLayer {
    /** {@code colors} has, for each hop, a variable for each wavelength. It is empty where counting channels is enough. */
    record Candidate(List<Integer> arcs, int source, int target, BoolVar lit, List<List<BoolVar>> colors) {}

    /** The copies of each route. */
    final List<List<Candidate>> routes = new ArrayList<>();

    final LinearExprBuilder count = LinearExpr.newBuilder();

    /** The most in use on one fiber. */
    final IntVar wavelengths;

    private final CpModel model;
    private final Topology topology;
    private final LinearSums<Integer> channels = new LinearSums<>();
    private final LinearSums<Hop> colors = new LinearSums<>();
    private final LinearSums<Integer> transmitters = new LinearSums<>();
    private final LinearSums<Integer> receivers = new LinearSums<>();

    LightpathLayer(CpModel model, Topology topology, Candidates candidates) {
        this.model = model;
        this.topology = topology;
        boolean colored = candidates.needWavelengths(topology);
        candidates.copies().forEach((arcs, copies) -> routes.add(copies(arcs, copies, colored)));
        wavelengths = model.newIntVar(0, Link.MAX_WAVELENGTHS, "");
        channels.forEach((arc, sum) -> {
            model.addLessOrEqual(sum, topology.linkAlong(arc).channels());
            model.addLessOrEqual(
                    sum, LinearExpr.term(wavelengths, topology.linkAlong(arc).fibers()));
        });
        colors.forEach((hop, sum) ->
                model.addLessOrEqual(sum, topology.links().get(hop.link()).fibers()));
        Stream.of(transmitters, receivers)
                .forEach(ends -> ends.forEach((node, sum) ->
                        model.addLessOrEqual(sum, topology.nodes().get(node).transceivers())));
    }

    private List<Candidate> copies(List<Integer> arcs, int copies, boolean colored) {
        List<Candidate> all = new ArrayList<>();
        while (all.size() < copies) {
            BoolVar lit = model.newBoolVar("");
            var candidate = new Candidate(
                    arcs,
                    topology.from(arcs.get(0)),
                    topology.to(arcs.get(arcs.size() - 1)),
                    lit,
                    colored ? color(arcs, lit) : List.of());
            if (!all.isEmpty()) {
                model.addImplication(lit, all.get(all.size() - 1).lit());
            }
            count.add(lit);
            arcs.forEach(arc -> channels.add(arc, lit, 1));
            transmitters.add(candidate.source(), lit, 1);
            receivers.add(candidate.target(), lit, 1);
            all.add(candidate);
        }
        return all;
    }

    private List<List<BoolVar>> color(List<Integer> arcs, BoolVar lit) {
        List<List<BoolVar>> byHop = new ArrayList<>();
        for (int arc : arcs) {
            int range = byHop.isEmpty()
                    ? Link.MAX_WAVELENGTHS
                    : topology.nodes().get(topology.from(arc)).conversion().range();
            List<BoolVar> before = byHop.isEmpty() ? List.of() : byHop.get(byHop.size() - 1);
            List<BoolVar> here = range == 0
                    ? before
                    : Stream.generate(() -> model.newBoolVar(""))
                            .limit(topology.linkAlong(arc).wavelengths())
                            .toList();
            var chosen = LinearExpr.newBuilder();
            for (int wavelength = 0;
                    wavelength < Math.min(here.size(), topology.linkAlong(arc).wavelengths());
                    wavelength++) {
                chosen.add(here.get(wavelength));
                colors.add(topology.hop(arc, 0, wavelength), here.get(wavelength), 1);
            }
            model.addEquality(chosen, lit);
            if (range > 0 && range < Link.MAX_WAVELENGTHS) {
                model.addLinearConstraint(
                        LinearExpr.newBuilder().add(number(here)).addTerm(number(before), -1), -range, range);
            }
            byHop.add(here);
        }
        return byHop;
    }

    private static LinearExpr number(List<BoolVar> wavelengths) {
        return LinearExpr.weightedSum(
                wavelengths.toArray(BoolVar[]::new),
                LongStream.range(0, wavelengths.size()).toArray());
    }

    /** Gives out channels, so ask it once for each lit candidate. */
    Function<Candidate, Lightpath> reader(CpSolver solution) {
        Map<Hop, Integer> given = new HashMap<>();
        return candidate -> {
            List<Hop> hops = new ArrayList<>();
            for (int arc : candidate.arcs()) {
                int fibers = topology.linkAlong(arc).fibers();
                int color = candidate.colors().isEmpty()
                        ? 0
                        : candidate.colors().get(hops.size()).stream()
                                .map(solution::booleanValue)
                                .toList()
                                .indexOf(true);
                int earlier = given.merge(topology.hop(arc, 0, color), 1, Integer::sum) - 1;
                hops.add(topology.hop(arc, earlier % fibers, color + earlier / fibers));
            }
            return topology.lightpath(hops);
        };
    }
}
