package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.protection.Ledger;
import dev.fiberlab.path.internal.core.protection.ProtectedSearch;
import dev.fiberlab.path.internal.core.protection.Reserves;
import dev.fiberlab.path.internal.core.protection.Risks;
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
import java.util.stream.IntStream;

/** Plans with backups at the lightpath level, which the papers do not: the live PCE's search, over the demands in ever other orders. */
public final class ProtectedLightpaths {
    private final ProblemAnalysis terrain;
    private final Incumbent best;
    private final RandomGenerator random;

    public ProtectedLightpaths(ProblemAnalysis terrain, Incumbent best, RandomGenerator random) {
        this.terrain = terrain;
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
        double byRate = 4 * random.nextDouble() / terrain.problem().topology().capacity();
        double[] keys = terrain.problem().demands().stream()
                .mapToDouble(demand -> byDistance * terrain.hopsTo(demand.target())[demand.source()]
                        - byRate * demand.rate()
                        + random.nextDouble())
                .toArray();
        return terrain.hopeful().stream()
                .sorted(Comparator.comparingDouble(index -> keys[index]))
                .toList();
    }

    private Plan plan(List<Integer> order, Policy policy, boolean narrower, Deadline deadline) {
        Problem problem = terrain.problem();
        var state = new NetworkState(problem.topology());
        if (narrower && best.score().throughput() == terrain.hopefulUnits()) {
            state.setWavelengthsFree(Math.max(0, best.plan().wavelengthsSpanned() - 1), state.bandWidth(), false);
        }
        var reserves = new Reserves(Risks.of(problem.topology()));
        var search = new ProtectedSearch(state, reserves, Engine.cgsp(policy, 3), random);
        var ledger = new Ledger(state, reserves);
        // Nothing is released, so a handle names one lightpath for good.
        Map<Integer, RouteSegment> byHandle = new HashMap<>();
        var builder = new PlanBuilder<RouteSegment>(problem, RouteSegment::lightpath);
        for (int index : order) {
            ServiceSpec demand = problem.demands().get(index);
            if (!deadline.hasPassed() && search.setUp(demand) instanceof SearchResult.Found found) {
                List<Integer> handles = ledger.provision(demand, found).working();
                List<RouteSegment> chain = IntStream.range(0, handles.size())
                        .mapToObj(position -> byHandle.computeIfAbsent(
                                handles.get(position), unused -> found.route().segment(position)))
                        .toList();
                builder.carry(index, chain, List.of(), Map.of());
            }
        }
        return builder.build();
    }
}
