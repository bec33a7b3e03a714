package dev.fiberlab.agent.internal.host.management;

import dev.fiberlab.agent.internal.model.GroupCodec;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.PlannedRoutes;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.proto.internal.ManagementProto;
import dev.fiberlab.proto.internal.RouteProto;
import java.util.HashMap;
import java.util.Map;

/** The wire form of a connection's order. */
public final class OrderCodec {
    private OrderCodec() {}

    public static ManagementProto.ConnectionOrder encode(ConnectionOrder order) {
        var wire = ManagementProto.ConnectionOrder.newBuilder()
                .setId(order.id())
                .setSource(order.source())
                .setTarget(order.target())
                .setRate(order.rate())
                .setProtection(RouteCodec.encode(order.scheme()))
                .setLightpathLevel(order.protection().lightpathLevel())
                .setDisjointness(RouteCodec.encode(order.protection().diversity()));
        if (order.isPlanned()) {
            var planned = wire.getPlannedBuilder()
                    .setWorking(encode(order.planned().working()))
                    .setBackup(encode(order.planned().backup()));
            order.planned().recovery().forEach((link, route) -> planned.putRecovery(link, encode(route)));
        }
        return (order.leg() == null ? wire : wire.setLeg(GroupCodec.encode(order.leg()))).build();
    }

    public static ConnectionOrder decode(ManagementProto.ConnectionOrder order) {
        var protection = new Protection(
                RouteCodec.decode(order.getProtection()),
                order.getLightpathLevel(),
                RouteCodec.decode(order.getDisjointness()));
        return new ConnectionOrder(
                order.getId(),
                new ServiceSpec(order.getSource(), order.getTarget(), order.getRate(), protection),
                order.hasPlanned() ? decode(order.getPlanned()) : PlannedRoutes.NONE,
                order.hasLeg() ? GroupCodec.decode(order.getLeg()) : null);
    }

    private static PlannedRoutes decode(ManagementProto.PlannedRoutes planned) {
        Map<Integer, Route> recovery = new HashMap<>();
        planned.getRecoveryMap().forEach((link, route) -> recovery.put(link, decode(route)));
        return new PlannedRoutes(decode(planned.getWorking()), decode(planned.getBackup()), recovery);
    }

    private static RouteProto.Chain encode(Route route) {
        return RouteProto.Chain.newBuilder()
                .addAllSegments(RouteCodec.encode(route))
                .build();
    }

    private static Route decode(RouteProto.Chain route) {
        return RouteCodec.decodeRoute(route.getSegmentsList());
    }
}
