package dev.fiberlab.agent.internal.headend;

import dev.fiberlab.agent.internal.routing.Delivery;
import dev.fiberlab.agent.internal.routing.Router;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.PathRequest;
import dev.fiberlab.proto.internal.Role;
import dev.fiberlab.proto.internal.Signal;
import dev.fiberlab.proto.internal.StateReport;

/**
 * Finds the PCE in the database (RFC 5088), asks it for paths, and keeps it informed (RFC 8231). Each request or report
 * replaces all that the PCE counted for the same path.
 */
final class PceClient {
    private static final int UNKNOWN = -1;

    private final Delivery delivery;
    private int pce = UNKNOWN;
    private int epoch;
    private boolean foundUnreachable;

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
        boolean reachable = pce != UNKNOWN && delivery.reaches(pce);
        foundUnreachable |= !reachable;
        return reachable;
    }

    /** Whether it is in reach again after it was found not to be. True once for each time. */
    boolean isBack() {
        boolean back = foundUnreachable && isReachable();
        foundUnreachable &= !back;
        return back;
    }

    void request(Service service) {
        send(
                service,
                request(service, service.lsp, service.round)
                        .setNeed(service.hit == null ? PathRequest.Need.SETUP : PathRequest.Need.RESTORATION));
    }

    void requestSpare(Service service) {
        Spare spare = service.spare;
        PathRequest.Builder request = request(service, spare.lsp, spare.round).addAllWorking(service.route);
        send(
                service,
                spare.role == Role.HOMEWARD
                        ? request.setNeed(PathRequest.Need.HOME).addAllHome(spare.home)
                        : request.setNeed(PathRequest.Need.BACKUP));
    }

    private static PathRequest.Builder request(Service service, LspKey lsp, Round round) {
        return PathRequest.newBuilder()
                .setLsp(lsp)
                .setTarget(service.order.getTarget())
                .setRate(service.order.getRate())
                .setSurvival(service.survival)
                .addAllExclusions(round.exclusions);
    }

    private void send(Service service, PathRequest.Builder request) {
        service.countedByPce = true;
        delivery.send(pce, Signal.newBuilder().setPathRequest(request));
    }

    /** The PCE counts at least this much already, so the report is in no hurry. */
    void reportUp(Service service) {
        service.countedByPce = true;
        StateReport.Builder report = report(service).addAllRoute(service.route);
        if (service.spare.phase == Spare.Phase.READY) {
            report.addAllBackup(service.spare.route);
        }
        if (pce != UNKNOWN) {
            delivery.sendUnhurried(pce, Signal.newBuilder().setStateReport(report));
        }
    }

    void reportGone(Service service) {
        if (service.countedByPce && pce != UNKNOWN) {
            service.countedByPce = false;
            delivery.send(pce, Signal.newBuilder().setStateReport(report(service)));
        }
    }

    private static StateReport.Builder report(Service service) {
        return StateReport.newBuilder()
                .setLsp(service.lsp)
                .setRate(service.order.getRate())
                .setSurvival(service.survival);
    }
}
