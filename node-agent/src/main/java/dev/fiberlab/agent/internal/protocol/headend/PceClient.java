package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.protocol.controlnet.Router;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.agent.internal.protocol.pcep.PathService;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.PcepProto.PathReply;
import dev.fiberlab.proto.internal.PcepProto.PathRequest;
import dev.fiberlab.proto.internal.PcepProto.StateList;
import dev.fiberlab.proto.internal.PcepProto.StateReport;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Role;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets a head end its paths: from the PCE, which it finds in the database (RFC 5088) and keeps informed (RFC 8231), or
 * else from its own database. Each request or report replaces all that was counted for the same path.
 */
final class PceClient {
    private static final int UNKNOWN = -1;

    /** The head end. */
    interface Client {
        Collection<Service> services();

        void receive(PathReply reply);
    }

    private final Environment environment;
    private final Router router;
    private final Computation computation;
    private final Client client;
    private int pce = UNKNOWN;
    private int epoch;
    /** The PCE has missed some reports, or has forgotten them. */
    private boolean stale;
    /** Made when it is first needed, since it takes as much memory as the PCE's. */
    private @Nullable PathService own;

    /** {@code onRestart} runs when the PCE has forgotten what it was told. */
    PceClient(Environment environment, Router router, Computation computation, Client client, Runnable onRestart) {
        this.environment = environment;
        this.router = router;
        this.computation = computation;
        this.client = client;
        stale = environment.epoch() > 1;
        router.database().addListener((key, before, after) -> {
            if (after != null && after.hasPce() && after.getPce().getEpoch() > epoch) {
                stale |= pce != UNKNOWN;
                pce = key.origin();
                epoch = after.getPce().getEpoch();
                onRestart.run();
            }
        });
    }

    /** Whether requests go to the PCE now. */
    boolean isInUse() {
        return !computation.distributed() && pce != UNKNOWN && router.delivery().reaches(pce);
    }

    /** RFC 8231 s5.6. Returns whether the PCE was behind, and has now been told of everything that is up. */
    boolean catchUp() {
        if (!stale || !isInUse()) {
            return false;
        }
        stale = false;
        List<Service> up = up();
        up.forEach(service -> router.delivery().send(pce, Signal.newBuilder().setStateReport(upReport(service))));
        router.delivery()
                .send(
                        pce,
                        Signal.newBuilder()
                                .setStateList(StateList.newBuilder()
                                        .addAllLsps(up.stream()
                                                .map(service -> service.lsp)
                                                .toList())));
        return true;
    }

    private List<Service> up() {
        return client.services().stream()
                .filter(service -> service.phase == Service.Phase.UP)
                .toList();
    }

    void request(Service service) {
        send(
                service,
                request(service, service.lsp, service.round)
                        .setNeed(service.hit == null ? PathRequest.Need.SETUP : PathRequest.Need.RESTORATION));
    }

    void requestSpare(Service service) {
        SecondaryLsp spare = service.spare;
        PathRequest.Builder request = request(service, spare.lsp, spare.round).addAllWorking(service.route);
        send(
                service,
                spare.role == Role.HOMEWARD
                        ? request.setNeed(PathRequest.Need.HOME).addAllHome(spare.home)
                        : request.setNeed(PathRequest.Need.BACKUP));
    }

    private static PathRequest.Builder request(Service service, LspKey lsp, Round round) {
        PathRequest.Builder request = PathRequest.newBuilder()
                .setLsp(lsp)
                .setTarget(service.order.getTarget())
                .setRate(service.order.getRate())
                .setSurvival(service.survival)
                .addAllExclusions(round.exclusions);
        return service.order.hasLeg()
                ? request.setLeg(service.order.getLeg().toBuilder().clearGroup().clearStreams())
                : request;
    }

    private void send(Service service, PathRequest.Builder request) {
        service.countedByPce = true;
        if (isInUse()) {
            router.delivery().send(pce, Signal.newBuilder().setPathRequest(request));
        } else {
            stale = true;
            PathReply reply = own().answer(request.build());
            environment.scheduler().after(0, () -> client.receive(reply));
        }
    }

    private PathService own() {
        if (own == null) {
            var service = new PathService(environment, router, computation.engine(), "@" + environment.node());
            up().forEach(each -> service.take(upReport(each)));
            own = service;
        }
        return own;
    }

    /** The PCE counts at least this much already, so the report is in no hurry. */
    void reportUp(Service service) {
        service.countedByPce = true;
        StateReport report = upReport(service);
        if (tellsPce(report)) {
            router.delivery().sendUnhurried(pce, Signal.newBuilder().setStateReport(report));
        }
    }

    /** Both may count it: one that was up on the PCE's route is refused by the head end itself, or the other way around. */
    void reportGone(Service service) {
        StateReport report = report(service).build();
        if ((service.countedByPce || own != null) && tellsPce(report)) {
            router.delivery().send(pce, Signal.newBuilder().setStateReport(report));
        }
        service.countedByPce = false;
    }

    /** Reports do not queue up for a PCE that is out of reach. */
    private boolean tellsPce(StateReport report) {
        if (own != null) {
            own.take(report);
        }
        boolean inUse = isInUse();
        stale |= !inUse;
        return inUse;
    }

    private static StateReport upReport(Service service) {
        StateReport.Builder report = report(service).addAllRoute(service.route);
        return (service.spare.phase == SecondaryLsp.Phase.READY ? report.addAllBackup(service.spare.route) : report)
                .build();
    }

    private static StateReport.Builder report(Service service) {
        return StateReport.newBuilder()
                .setLsp(service.lsp)
                .setRate(service.order.getRate())
                .setSurvival(service.survival);
    }
}
