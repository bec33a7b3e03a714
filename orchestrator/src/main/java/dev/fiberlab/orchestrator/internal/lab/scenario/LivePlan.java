package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.PlannedRoutes;
import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A plan as a lab takes it: the lightpaths that their head ends keep lit, and orders that bring their own routes. */
record LivePlan(List<RouteSegment> pinned, List<ConnectionOrder> orders) {
    static final LivePlan NONE = new LivePlan(List.of(), List.of());

    /** The names that path computation gives. */
    private static final Pattern COMPUTED = Pattern.compile("lp\\d.*");

    static LivePlan of(StoredPlan stored) {
        Plan plan = stored.plan();
        Problem problem = plan.problem();
        String prefix = stored.lightpathIds().stream().anyMatch(COMPUTED.asMatchPredicate()) ? "plan-" : "";
        List<RouteSegment> segments = IntStream.range(0, plan.lightpaths().size())
                .mapToObj(index -> new RouteSegment(
                        prefix + stored.lightpathIds().get(index),
                        plan.lightpaths().get(index)))
                .toList();
        Function<List<Integer>, Route> chain =
                indexes -> new Route(indexes.stream().map(segments::get).toList());
        List<ConnectionOrder> orders = new ArrayList<>();
        plan.routings().forEach((index, routing) -> {
            ServiceSpec demand = problem.demands().get(index);
            Map<Integer, Route> recovery = new HashMap<>();
            if (demand.scheme() == Scheme.RESTORE) {
                routing.recovery().forEach((link, route) -> recovery.put(link, chain.apply(route)));
            }
            var routes = new PlannedRoutes(
                    chain.apply(routing.working()),
                    demand.hasBackup() ? chain.apply(routing.backup()) : Route.NONE,
                    recovery);
            var protection = new Protection(
                    demand.scheme(), problem.lightpathLevel() && demand.hasBackup(), problem.diversity());
            orders.add(new ConnectionOrder(
                    stored.demandIds().get(index),
                    new ServiceSpec(demand.source(), demand.target(), demand.rate(), protection),
                    routes,
                    null));
        });
        // One that recovers by itself is never idle, and is made by its first connection.
        return new LivePlan(
                segments.stream().filter(segment -> segment.backup().isEmpty()).toList(), orders);
    }
}
