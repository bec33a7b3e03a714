package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.PlannedRoutes;
import dev.fiberlab.proto.internal.RouteProto.Chain;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A plan as a lab takes it: the lightpaths that their head ends keep lit, and orders that bring their own routes. */
public record LivePlan(List<Segment> pinned, List<ConnectionOrder> orders) {
    public static final LivePlan NONE = new LivePlan(List.of(), List.of());

    /** The names that path computation gives. */
    private static final Pattern COMPUTED = Pattern.compile("lp\\d.*");

    public static LivePlan of(StoredPlan stored) {
        Plan plan = stored.plan();
        Problem problem = plan.problem();
        String prefix = stored.lightpathIds().stream().anyMatch(COMPUTED.asMatchPredicate()) ? "plan-" : "";
        List<Segment> segments = IntStream.range(0, plan.lightpaths().size())
                .mapToObj(index -> segment(
                        prefix + stored.lightpathIds().get(index),
                        plan.lightpaths().get(index),
                        problem.topology()))
                .toList();
        Function<List<Integer>, Chain> chain = indexes -> Chain.newBuilder()
                .addAllSegments(indexes.stream().map(segments::get).toList())
                .build();
        List<ConnectionOrder> orders = new ArrayList<>();
        plan.routings().forEach((index, routing) -> {
            ServiceSpec demand = problem.demands().get(index);
            PlannedRoutes.Builder routes = PlannedRoutes.newBuilder().setWorking(chain.apply(routing.working()));
            if (demand.hasBackup()) {
                routes.setBackup(chain.apply(routing.backup()));
            } else if (demand.scheme() == Scheme.RESTORE) {
                routing.recovery().forEach((link, route) -> routes.putRecovery(link, chain.apply(route)));
            }
            orders.add(ConnectionOrder.newBuilder()
                    .setId(stored.demandIds().get(index))
                    .setSource(demand.source())
                    .setTarget(demand.target())
                    .setRate(demand.rate())
                    .setProtection(ProtectionScheme.valueOf(demand.scheme().name()))
                    .setLightpathLevel(problem.lightpathLevel() && demand.hasBackup())
                    .setDisjointness(Disjointness.valueOf(problem.diversity().name()))
                    .setPlanned(routes)
                    .build());
        });
        // One that recovers by itself is never idle, and is made by its first connection.
        return new LivePlan(
                segments.stream()
                        .filter(segment -> segment.getBackupCount() == 0)
                        .toList(),
                orders);
    }

    public static Segment segment(String id, Lightpath lightpath, Topology topology) {
        return Segment.newBuilder()
                .setLightpath(id)
                .setCapacity(lightpath.capacity())
                .addAllHops(hops(lightpath.hops()))
                .addAllBackup(hops(lightpath.backup()))
                .build();
    }

    private static List<RouteHop> hops(List<Hop> hops) {
        return hops.stream()
                .map(hop -> RouteHop.newBuilder()
                        .setLink(hop.link())
                        .setFrom(hop.from())
                        .setTo(hop.to())
                        .setFiber(hop.fiber())
                        .setWavelength(hop.wavelength())
                        .build())
                .toList();
    }
}
