package dev.fiberlab.agent.internal.headend;

import dev.fiberlab.agent.internal.routing.Delivery;
import dev.fiberlab.agent.internal.routing.Router;
import dev.fiberlab.proto.internal.PathRequest;
import dev.fiberlab.proto.internal.Segment;
import dev.fiberlab.proto.internal.Signal;
import dev.fiberlab.proto.internal.StateReport;
import java.util.List;

/** Finds the PCE in the database (RFC 5088), asks it for paths, and keeps it informed (RFC 8231). */
final class PceClient {
    private static final int UNKNOWN = -1;

    private final Delivery delivery;
    private int pce = UNKNOWN;
    private int epoch;

    /** {@code onRestart} runs when the PCE has forgotten what it was told. */
    PceClient(Router router, Runnable onRestart) {
        delivery = router.delivery();
        router.database().addListener((key, before, after) -> {
            if (after != null && after.hasPce() && after.getPce().getEpoch() > epoch) {
                pce = key.origin();
                epoch = after.getPce().getEpoch();
                onRestart.run();
            }
        });
    }

    boolean isReachable() {
        return pce != UNKNOWN && delivery.reaches(pce);
    }

    /** The request also tells the PCE that whatever the connection had before is gone. */
    void request(Connection connection) {
        connection.countedByPce = true;
        delivery.send(
                pce,
                Signal.newBuilder()
                        .setPathRequest(PathRequest.newBuilder()
                                .setLsp(connection.lsp)
                                .setTarget(connection.order.getTarget())
                                .setRate(connection.order.getRate())
                                .addAllExclusions(connection.exclusions)));
    }

    /** The PCE already holds the route, so this is in no hurry. */
    void reportUp(Connection connection) {
        connection.countedByPce = true;
        delivery.sendUnhurried(pce, report(connection, connection.route));
    }

    void reportGone(Connection connection) {
        if (connection.countedByPce) {
            connection.countedByPce = false;
            delivery.send(pce, report(connection, List.of()));
        }
    }

    private static Signal.Builder report(Connection connection, List<Segment> route) {
        return Signal.newBuilder()
                .setStateReport(StateReport.newBuilder()
                        .setLsp(connection.lsp)
                        .setRate(connection.order.getRate())
                        .addAllRoute(route));
    }
}
