package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.management.PlannedRoutes;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.ArrayList;
import java.util.List;

/** The outcome of some outages. Affected is restored plus lost plus departed, and only the restored are timed. */
public record Recovery(List<Outage> outages) {
    public int affected() {
        return outages.size();
    }

    public List<Outage> restored() {
        return with(Outage.Outcome.RESTORED);
    }

    public List<Outage> lost() {
        return outages.stream().filter(outage -> outage.outcome().isLost()).toList();
    }

    public List<Outage> with(Outage.Outcome outcome) {
        return outages.stream().filter(outage -> outage.outcome() == outcome).toList();
    }

    public long switched() {
        return outages.stream().filter(Outage::switched).count();
    }

    public Samples times() {
        return Samples.of(restored(), Outage::durationNanos);
    }

    public Samples times(Phase phase) {
        return Samples.of(restored(), outage -> outage.nanos(phase));
    }

    /** How many were restored on the backup or the stored routing of a plan. */
    public long asPlanned() {
        return restored().stream().filter(Recovery::followsPlan).count();
    }

    private static boolean followsPlan(Outage outage) {
        PlannedRoutes planned = outage.order().planned();
        List<Route> routes = new ArrayList<>(List.of(planned.backup()));
        planned.recovery().forEach((link, route) -> {
            if (outage.cut() != null && outage.cut().touches(link)) {
                routes.add(route);
            }
        });
        if (outage.order().protection().lightpathLevel() && outage.switched()) {
            routes.add(planned.working());
        }
        return routes.stream().anyMatch(route -> names(route).equals(names(outage.routeAfter())));
    }

    private static List<String> names(Route route) {
        return route.segments().stream().map(RouteSegment::name).toList();
    }
}
