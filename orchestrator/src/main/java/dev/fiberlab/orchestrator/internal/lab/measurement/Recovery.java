package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.protocol.validation.Segments;
import dev.fiberlab.proto.internal.ManagementProto.PlannedRoutes;
import dev.fiberlab.proto.internal.RouteProto.Segment;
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
        PlannedRoutes planned = outage.order().getPlanned();
        List<List<Segment>> routes = new ArrayList<>(List.of(planned.getBackup().getSegmentsList()));
        planned.getRecoveryMap().forEach((link, chain) -> {
            if (outage.cut() != null && outage.cut().touches(link)) {
                routes.add(chain.getSegmentsList());
            }
        });
        if (outage.order().getLightpathLevel() && outage.switched()) {
            routes.add(planned.getWorking().getSegmentsList());
        }
        return routes.stream().anyMatch(route -> Segments.haveSameNames(route, outage.routeAfter()));
    }
}
