package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.protection.ProtectedSearch;
import dev.fiberlab.path.internal.core.protection.SearchResult;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Incumbent;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.PlanBuilder;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Plans with backups at the lightpath level, which the papers do not: the live PCE's search, over the demands in ever other orders. */
public final class ProtectedLightpaths {
    private final ProblemAnalysis analysis;
    private final Incumbent best;
    private final RandomGenerator random;

    public ProtectedLightpaths(ProblemAnalysis analysis, Incumbent best, RandomGenerator random) {
        this.analysis = analysis;
        this.best = best;
        this.random = random;
    }

    public void search(Deadline deadline) {
        List<Policy> policies = List.of(Policy.BALANCED, Policy.BALANCED, Policy.LR, Policy.LVH);
        for (int round = 0; !deadline.hasPassed(); round++) {
            best.offer(
                    plan(order(), policies.get(round % policies.size()), round % 2 == 1, deadline), LocalSearch.NAME);
        }
    }

    /** By a random blend of nearest first, largest first and chance. */
    private List<Integer> order() {
        double byDistance = 2 * random.nextDouble() - 0.5;
        double byRate = 4 * random.nextDouble() / analysis.problem().topology().capacity();
        double[] keys = analysis.problem().demands().stream()
                .mapToDouble(demand -> byDistance * analysis.hopsTo(demand.target())[demand.source()]
                        - byRate * demand.rate()
                        + random.nextDouble())
                .toArray();
        return analysis.feasibleDemands().stream()
                .sorted(Comparator.comparingDouble(index -> keys[index]))
                .toList();
    }

    private Plan plan(List<Integer> order, Policy policy, boolean narrower, Deadline deadline) {
        Problem problem = analysis.problem();
        var ledger = new Ledger(problem.topology());
        if (narrower && best.score().throughput() == analysis.feasibleUnits()) {
            ledger.setBand(Math.max(0, best.plan().wavelengthsSpanned() - 1));
        }
        var search = new ProtectedSearch(ledger, Engine.cgsp(policy, 3), random);
        Map<LightpathAccount, Lightpath> shapes = new HashMap<>();
        var builder = new PlanBuilder<LightpathAccount>(problem, account -> requireNonNull(shapes.get(account)));
        for (int index : order) {
            ServiceSpec demand = problem.demands().get(index);
            if (!deadline.hasPassed() && search.setUp(demand) instanceof SearchResult.Found found) {
                List<LightpathAccount> chain = ledger.provision(index, demand, found.route(), found.backup())
                        .get(0)
                        .chain();
                for (int position = 0; position < chain.size(); position++) {
                    shapes.putIfAbsent(
                            chain.get(position), found.route().segment(position).lightpath());
                }
                builder.carry(index, chain, List.of(), Map.of());
            }
        }
        return builder.build();
    }
}
