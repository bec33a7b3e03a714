package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.dataplane.RecoveryStore;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.LspIdAllocator;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.headend.Service.Phase;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.ManagementProto.PlannedRoutes;
import dev.fiberlab.proto.internal.PcepProto.PathReply;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Role;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gets a path its working instance. An <em>attempt</em> is one request to the PCE and the signaling of its answer. A new
 * connection gets one {@link Round} of them, and one that was hit gets rounds until it is restored or released. A
 * lightpath that was hit gets one round, and then leaves its connections to fend for themselves.
 */
final class Attempts {
    private final Environment environment;
    private final Timers timers;
    private final LinkStateDatabase database;
    private final Signaling signaling;
    private final PceClient pce;
    private final LspIdAllocator instances;
    private final Protector protector;
    private final RecoveryStore notebook;
    private final Consumer<Service> forget;
    /** Counts the moments at which a failed round became worth repeating. */
    long repairs;

    Attempts(
            Environment environment,
            LinkStateDatabase database,
            Signaling signaling,
            PceClient pce,
            LspIdAllocator instances,
            Protector protector,
            RecoveryStore notebook,
            Consumer<Service> forget) {
        this.notebook = notebook;
        this.environment = environment;
        this.timers = environment.timers();
        this.database = database;
        this.signaling = signaling;
        this.pce = pce;
        this.instances = instances;
        this.protector = protector;
        this.forget = forget;
    }

    /** The first setup of a connection. */
    void begin(Service service) {
        PlannedRoutes planned = service.order.getPlanned();
        followPlanOrAsk(
                service,
                planned.getWorking().getSegmentsList(),
                planned.getBackup().getSegmentsList());
    }

    /** If the plan's route fails, the PCE is asked as its crankback. */
    private void followPlanOrAsk(Service service, List<Segment> route, List<Segment> backup, ErrorSpec... known) {
        service.round.start(known);
        service.repairsAtRoundStart = repairs;
        if (route.isEmpty() || !database.isLit(Service.hops(route))) {
            attempt(service);
        } else {
            service.lsp = service.nextInstance(instances);
            signal(service, route, backup, service.purpose(Role.WORKING).setWaitsForRoom(service.hit != null));
        }
    }

    void attempt(Service service) {

        service.lsp = service.nextInstance(instances);
        enter(service, Phase.COMPUTING, timers.setupTimeoutNanos(), () -> endRound(service, Refusals.PCE_SILENT));
        pce.request(service);
    }

    void receive(Service service, PathReply reply) {
        if (service.phase != Phase.COMPUTING) {
            return;
        }
        if (reply.getRouteCount() == 0) {
            service.countedByPce = false;
            endRound(service, service.round.explain(reply.getNoPath()));
        } else {
            signal(service, reply.getRouteList(), reply.getBackupList());
        }
    }

    void signal(Service service, List<Segment> route, List<Segment> backup) {
        signal(service, route, backup, service.purpose(Role.WORKING));
    }

    private void signal(Service service, List<Segment> route, List<Segment> backup, Purpose.Builder purpose) {
        LspKey attempt = service.lsp;
        awaitResv(service);
        signaling.setUp(attempt, service.order.getRate(), route, purpose.build());
        if (!backup.isEmpty() && service.phase == Phase.SIGNALING && service.lsp.equals(attempt)) {
            protector.setUpWith(service, route, backup);
        }
    }

    private void awaitResv(Service service) {
        service.route = List.of();
        enter(service, Phase.SIGNALING, timers.setupTimeoutNanos(), () -> {
            abandon(service);
            endRound(service, Refusals.SETUP_TIMEOUT);
        });
    }

    /** The backup goes first, or the tail end would turn to it. */
    void abandon(Service service) {
        protector.drop(service);
        signaling.abandon(service.lsp);
    }

    /** A Resv has arrived. A protected path is not up before its backup is. */
    void checkUp(Service service) {
        if (service.phase != Phase.SIGNALING
                || service.route.isEmpty()
                || service.spare.phase == SecondaryLsp.Phase.SIGNALING) {
            return;
        }
        Event.Builder up = service.event(environment, Event.Kind.UP).setActivated(service.activating);
        service.up(up.getAtNanos());
        service.trace(environment.tracer());
        environment.emit(up.setDurationNanos(up.getAtNanos() - service.sinceNanos)
                .setRerouted(service.hit != null)
                .setInstance(service.lsp.getInstance())
                .addAllRoute(service.route)
                .setTimes(service.times));
        carryOn(service);
    }

    /** The path is up on the instance that it names. */
    void carryOn(Service service) {
        protector.watch(service);
        notebook.write(ServiceNotes.of(service));
        pce.reportUp(service);
        if (service.carrier != null) {
            signaling.useForLightpath(service.lsp);
        }
    }

    /** The working instance, or the backup that came with it, could not be set up. */
    void setupFailed(Service service, ErrorSpec error) {
        abandon(service);
        boolean hopeless =
                service.carrier != null && (service.hit == null || error.getCode() == ErrorSpec.Code.STATE_LOST);
        if (hopeless) {
            giveUpLightpath(service, error);
        } else if (service.round.crankBack(error, timers)) {
            environment.emit(service.event(environment, Event.Kind.CRANKBACK).setError(error));
            attempt(service);
        } else {
            endRound(service, Refusals.crankbackLimit(service.round.crankbacks + 1, error));
        }
    }

    /** The instance in use has failed. */
    void recover(Service service, ErrorSpec error) {
        SecondaryLsp spare = service.spare;
        if (service.isProtected() && spare.home.isEmpty()) {
            spare.home = Service.hops(service.route);
        }
        boolean ready = spare.phase == SecondaryLsp.Phase.READY;
        if (spare.phase == SecondaryLsp.Phase.SELECTING || (ready && spare.role == Role.DEDICATED_BACKUP)) {
            // The tail end turns by itself.
            environment.emit(service.event(environment, Event.Kind.UNPROTECTED).setError(error));
            protector.promote(service);
            carryOn(service);
            return;
        }
        List<Segment> stored = service.storedRouting(error);
        Event.Builder hit = service.event(environment, Event.Kind.HIT).setError(error);
        service.begin(hit.getAtNanos(), error);
        service.enter(Phase.PAUSED, hit.getAtNanos());
        service.trace(environment.tracer());
        notebook.write(ServiceNotes.of(service));
        environment.emit(hit);
        if (ready) {
            activate(service, error);
        } else if (service.awaitedCut() == null) {
            protector.drop(service);
            followPlanOrAsk(service, stored, List.of(), error);
        } else {
            pce.reportGone(service);
            goDown(service, Refusals.UNPROTECTED);
        }
    }

    /** Should this fail, restoration follows as its crankback. */
    private void activate(Service service, ErrorSpec error) {
        protector.promote(service);
        service.round.start(error);
        service.repairsAtRoundStart = repairs;
        awaitResv(service);
        service.activating = true;
        signaling.activate(service.lsp);
    }

    void endRound(Service service, Refusal refusal) {
        if (service.carrier != null) {
            giveUpLightpath(
                    service,
                    ErrorSpec.newBuilder()
                            .setCode(ErrorSpec.Code.STATE_LOST)
                            .setNode(environment.node())
                            .build());
            return;
        }
        pce.reportGone(service);
        if (service.hit == null) {
            forget.accept(service);
            environment.emit(service.event(environment, Event.Kind.BLOCKED).setRefusal(refusal));
        } else if (service.round.failedRounds++ == 0 || service.repairsAtRoundStart != repairs) {
            environment.emit(service.event(environment, Event.Kind.PAUSED).setRefusal(refusal));
            pause(service);
        } else {
            goDown(service, refusal);
        }
    }

    void pause(Service service) {
        enter(service, Phase.PAUSED, Round.pauseNanos(timers), () -> retry(service));
    }

    private void giveUpLightpath(Service service, ErrorSpec error) {
        pce.reportGone(service);
        forget.accept(service);
        signaling.giveUpLightpath(service.name.id(), service.hit == null ? error : service.hit);
    }

    private void goDown(Service service, Refusal refusal) {
        if (service.round.isNews(refusal)) {
            environment.emit(service.event(environment, Event.Kind.DOWN).setRefusal(refusal));
        }
        enter(service, Phase.DOWN, service.round.backoffNanos(), () -> retry(service));
    }

    void retry(Service service) {
        ErrorSpec cut = service.awaitedCut();
        if (cut == null || database.isLit(cut.getNode(), cut.getLink(), cut.getFibers())) {
            followPlanOrAsk(service, List.of(), List.of());
        } else {
            goDown(service, Refusals.UNPROTECTED);
        }
    }

    void enter(Service service, Phase phase, long timeoutNanos, Runnable onTimeout) {
        service.enter(phase, environment.nowNanos());
        service.trace(environment.tracer());
        service.timer = environment.scheduler().after(timeoutNanos, onTimeout);
    }
}
