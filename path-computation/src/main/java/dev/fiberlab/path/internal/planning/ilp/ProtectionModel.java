package dev.fiberlab.path.internal.planning.ilp;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.heuristic.Failures;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.ilp.LightpathLayer.Candidate;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.PlanBuilder;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The integer model of path protection and of stored routings. The manual's page on algorithms states its constraints. */
final class ProtectionModel {
    /** A path over the candidates that it may use. */
    private record Flow(Map<Candidate, BoolVar> uses) {
        LinearExpr on(List<Candidate> copies) {
            return LinearExpr.sum(
                    copies.stream().map(uses::get).filter(Objects::nonNull).toArray(BoolVar[]::new));
        }
    }

    private record DemandVariables(BoolVar carried, Flow working, Flow backup, Map<Integer, Flow> recovery) {}

    private record DuringFailure(Candidate lightpath, int failure) {}

    final CpModel model = Solver.newModel();
    final LightpathLayer lightpaths;
    final LinearExprBuilder lostUnits = LinearExpr.newBuilder();

    private final Problem problem;
    private final Failures failures;
    private final boolean singleLinks;
    private final Map<Integer, DemandVariables> byDemand = new LinkedHashMap<>();
    private final Map<List<Integer>, BitSet> darkenedBy = new HashMap<>();
    private final LinearSums<Candidate> load = new LinearSums<>();

    /** What a failure adds to the load. */
    private final LinearSums<DuringFailure> extra = new LinearSums<>();

    /** If the deadline passes meanwhile, the model is left unfinished, and must not be solved. */
    ProtectionModel(ProblemAnalysis analysis, Candidates candidates, Plan hint, Deadline deadline) {
        problem = analysis.problem();
        failures = analysis.failures();
        singleLinks = candidates.areSingleLinks();
        lightpaths = new LightpathLayer(model, problem.topology(), candidates);
        candidates
                .copies()
                .keySet()
                .forEach(arcs -> darkenedBy.put(
                        arcs, arcs.stream().map(failures::of).collect(BitSet::new, BitSet::or, BitSet::or)));
        for (int index : analysis.feasibleDemands()) {
            if (deadline.hasPassed()) {
                return;
            }
            DemandVariables variables = carry(problem.demands().get(index));
            model.addHint(variables.carried(), hint.routings().containsKey(index));
            byDemand.put(index, variables);
        }
        int capacity = problem.topology().roomInNewLightpath();
        load.forEach((lightpath, sum) -> model.addLessOrEqual(sum, LinearExpr.term(lightpath.lit(), capacity)));
        extra.forEach((moment, sum) -> model.addLessOrEqual(
                LinearExpr.newBuilder().add(sum).add(load.of(moment.lightpath())),
                LinearExpr.term(moment.lightpath().lit(), capacity)));
    }

    private DemandVariables carry(ServiceSpec demand) {
        BoolVar carried = model.newBoolVar("");
        lostUnits.addTerm(carried.not(), demand.rate());
        var variables = new DemandVariables(
                carried,
                flow(demand, carried, lightpath -> true),
                demand.hasBackup() ? flow(demand, carried, lightpath -> true) : new Flow(Map.of()),
                new HashMap<>());
        variables.working().uses().forEach((lightpath, use) -> load.add(lightpath, use, demand.rate()));
        if (demand.scheme() == Scheme.DEDICATED) {
            variables.backup().uses().forEach((lightpath, use) -> load.add(lightpath, use, demand.rate()));
        }
        if (demand.scheme() == Scheme.RESTORE && problem.reusesStubs()) {
            forbidStrayLoops(demand, variables);
        }
        failures.feltBy(demand).forEach(failure -> survive(demand, variables, failure));
        return variables;
    }

    private void survive(ServiceSpec demand, DemandVariables variables, int failure) {
        boolean avoidable = failures.isAvoidable(demand, failure);
        Predicate<Candidate> survives = lightpath -> !avoidable || !isDark(lightpath, failure);
        BoolVar hit = model.newBoolVar("");
        var crossings = LinearExpr.newBuilder();
        var backupCrossings = LinearExpr.newBuilder();
        for (List<Candidate> copies : lightpaths.routes) {
            if (isDark(copies.get(0), failure)) {
                crossings.add(variables.working().on(copies));
                backupCrossings.add(variables.backup().on(copies));
                model.addLessOrEqual(variables.working().on(copies), hit);
                if (avoidable && demand.hasBackup()) {
                    model.addLessOrEqual(
                            LinearExpr.newBuilder()
                                    .add(hit)
                                    .add(variables.backup().on(copies)),
                            variables.carried());
                }
            }
        }
        model.addLessOrEqual(hit, crossings);
        if (singleLinks && Risks.isLink(failure)) {
            // A loop-free path crosses a link once at most. Saying so tightens the relaxation.
            model.addEquality(hit, crossings);
            model.addLessOrEqual(backupCrossings.add(hit), variables.carried());
        }

        if (demand.scheme() == Scheme.DEDICATED) {
            return;
        }
        boolean leavesStubs = demand.scheme() == Scheme.RESTORE && problem.reusesStubs();
        Flow meanwhile = flow(demand, leavesStubs ? variables.carried() : hit, survives);
        meanwhile.uses().forEach((lightpath, use) -> {
            extra.add(new DuringFailure(lightpath, failure), use, demand.rate());
            BoolVar working = requireNonNull(variables.working().uses().get(lightpath));
            if (leavesStubs) {
                extra.add(new DuringFailure(lightpath, failure), working, -demand.rate());
                model.addBoolOr(new Literal[] {working.not(), hit, use});
            } else if (demand.hasBackup()) {
                model.addImplication(
                        use, requireNonNull(variables.backup().uses().get(lightpath)));
            }
        });
        variables.recovery().put(failure, meanwhile);
    }

    private boolean isDark(Candidate lightpath, int failure) {
        return requireNonNull(darkenedBy.get(lightpath.arcs())).get(failure);
    }

    /** One path from the source to the target if {@code exists}, which enters no node twice. */
    private Flow flow(ServiceSpec demand, BoolVar exists, Predicate<Candidate> allowed) {
        var flow = new Flow(new LinkedHashMap<>());
        var balance = new LinearSums<Integer>();
        var entering = new LinearSums<Integer>();
        balance.add(demand.source(), exists, -1);
        balance.add(demand.target(), exists, 1);
        lightpaths.routes.stream()
                .flatMap(List::stream)
                .filter(lightpath -> lightpath.target() != demand.source() && lightpath.source() != demand.target())
                .filter(allowed)
                .forEach(lightpath -> {
                    BoolVar use = model.newBoolVar("");
                    flow.uses().put(lightpath, use);
                    model.addImplication(use, lightpath.lit());
                    balance.add(lightpath.source(), use, 1);
                    balance.add(lightpath.target(), use, -1);
                    entering.add(lightpath.target(), use, 1);
                });
        balance.forEach((node, sum) -> model.addEquality(sum, 0));
        entering.forEach((node, sum) -> model.addLessOrEqual(sum, exists));
        return flow;
    }

    /** A loop beside the working path would let it pose as the victim of a cut, and give its capacity to others. */
    private void forbidStrayLoops(ServiceSpec demand, DemandVariables variables) {
        CircuitConstraint circuit = model.addCircuit();
        variables
                .working()
                .uses()
                .forEach((lightpath, use) -> circuit.addArc(lightpath.source(), lightpath.target(), use));
        circuit.addArc(demand.target(), demand.source(), variables.carried());
        for (int node = 0; node < problem.topology().nodes().size(); node++) {
            circuit.addArc(
                    node,
                    node,
                    node == demand.source() || node == demand.target()
                            ? variables.carried().not()
                            : model.newBoolVar(""));
        }
    }

    Plan read(CpSolver solution) {
        var builder = new PlanBuilder<>(problem, lightpaths.reader(solution));
        byDemand.forEach((index, variables) -> {
            if (solution.booleanValue(variables.carried())) {
                ServiceSpec demand = problem.demands().get(index);
                List<Candidate> working = follow(demand, variables.working(), solution);
                Map<Integer, List<Candidate>> recovery = new HashMap<>();
                variables.recovery().forEach((failure, flow) -> {
                    if (!demand.hasBackup() && working.stream().anyMatch(lightpath -> isDark(lightpath, failure))) {
                        recovery.put(Risks.linkOf(failure), follow(demand, flow, solution));
                    }
                });
                builder.carry(
                        index,
                        working,
                        demand.hasBackup() ? follow(demand, variables.backup(), solution) : List.of(),
                        recovery);
            }
        });
        return builder.build();
    }

    private static List<Candidate> follow(ServiceSpec demand, Flow flow, CpSolver solution) {
        Map<Integer, Candidate> leaving = flow.uses().entrySet().stream()
                .filter(entry -> solution.booleanValue(entry.getValue()))
                .collect(Collectors.toMap(entry -> entry.getKey().source(), Map.Entry::getKey));
        return Stream.iterate(
                        leaving.get(demand.source()), Objects::nonNull, lightpath -> leaving.get(lightpath.target()))
                .toList();
    }
}
