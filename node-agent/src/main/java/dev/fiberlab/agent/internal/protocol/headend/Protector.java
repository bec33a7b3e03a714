package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.dataplane.RecoveryStore;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.LspIdAllocator;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.headend.SecondaryLsp.Phase;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.PcepProto.PathReply;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.Role;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Keeps a backup for each protected path that is up, and takes the path home again after a repair (RFC 4872 s12). */
final class Protector {
    private final Environment environment;
    private final Timers timers;
    private final LinkStateDatabase database;
    private final Signaling signaling;
    private final PceClient pce;
    private final LspIdAllocator instances;
    private final RecoveryStore notebook;

    Protector(
            Environment environment,
            LinkStateDatabase database,
            Signaling signaling,
            PceClient pce,
            LspIdAllocator instances,
            RecoveryStore notebook) {
        this.notebook = notebook;
        this.environment = environment;
        this.timers = environment.timers();
        this.database = database;
        this.signaling = signaling;
        this.pce = pce;
        this.instances = instances;
    }

    /** Signals the backup that came with a working route. The first setup waits for both. */
    void setUpWith(Service service, List<Segment> working, List<Segment> backup) {
        service.spare.role = backupRole(service);
        service.spare.lsp = service.nextInstance(instances);
        service.spare.enter(Phase.SIGNALING);
        signal(service, working, backup);
    }

    private static Role backupRole(Service service) {
        return service.order.getProtection() == ProtectionScheme.SHARED ? Role.SHARED_BACKUP : Role.DEDICATED_BACKUP;
    }

    private void signal(Service service, List<Segment> working, List<Segment> route) {
        Purpose.Builder purpose = service.purpose(service.spare.role);
        if (service.spare.role == Role.SHARED_BACKUP) {
            purpose.addAllProtects(Service.hops(working));
        }
        signaling.setUp(service.spare.lsp, service.order.getRate(), route, purpose.build());
    }

    /** The path is up, for the first time or on another instance. */
    void watch(Service service) {
        SecondaryLsp spare = service.spare;
        if (spare.phase == Phase.READY) {
            announce(service, Event.Kind.PROTECTED);
        } else if (service.isProtected() && spare.phase != Phase.SELECTING) {
            spare.round.forget();
            // The failure's other victims come first, and the PCE should have heard of them.
            pause(service);
            startWaitToRestore(service);
        }
    }

    /** After a restart, for a path that was up. The wait to restore starts over when the database has the home route. */
    void resume(Service service) {
        SecondaryLsp spare = service.spare;
        if (signaling.holds(spare.lsp)) {
            spare.enter(spare.role == Role.HOMEWARD ? Phase.SELECTING : Phase.READY);
            selectAgain(service);
        } else if (spare.lsp.getInstance() != 0) {
            environment.emit(service.event(environment, Event.Kind.UNPROTECTED).setInstance(spare.lsp.getInstance()));
        }
    }

    /** The order to turn, or its answer, may have died with an agent. */
    void selectAgain(Service service) {
        if (service.spare.phase == Phase.SELECTING) {
            signaling.select(service.spare.lsp, service.order.getTarget());
        }
    }

    private void pause(Service service) {
        enter(service.spare, Phase.PAUSED, Round.pauseNanos(timers), () -> seek(service, backupRole(service)));
    }

    private void seek(Service service, Role role, ErrorSpec... known) {
        service.spare.role = role;
        service.spare.round.start(known);
        attempt(service);
    }

    private void attempt(Service service) {
        SecondaryLsp spare = service.spare;

        spare.lsp = service.nextInstance(instances);
        enter(spare, Phase.COMPUTING, timers.setupTimeoutNanos(), () -> endRound(service, Refusals.PCE_SILENT));
        pce.requestSpare(service);
    }

    void receive(Service service, PathReply reply) {
        if (service.spare.phase != Phase.COMPUTING) {
            return;
        }
        if (reply.getRouteCount() == 0) {
            endRound(service, service.spare.round.explain(reply.getNoPath()));
            return;
        }
        enter(
                service.spare,
                Phase.SIGNALING,
                timers.setupTimeoutNanos(),
                () -> endRound(service, Refusals.SETUP_TIMEOUT));
        signal(service, service.route, reply.getRouteList());
    }

    void established(Service service, List<Segment> route) {
        SecondaryLsp spare = service.spare;
        spare.route = route;
        if (spare.role == Role.HOMEWARD) {
            // No timer: the tail end may have turned already, so only a failure of one of the two may end this.
            spare.enter(Phase.SELECTING);
            notebook.write(ServiceNotes.of(service));
            announce(service, Event.Kind.HOMEWARD);
            signaling.select(spare.lsp, service.order.getTarget());
            return;
        }
        spare.enter(Phase.READY);
        spare.round.forget();
        if (service.phase == Service.Phase.UP) {
            notebook.write(ServiceNotes.of(service));
            announce(service, Event.Kind.PROTECTED);
            pce.reportUp(service);
        }
    }

    private void announce(Service service, Event.Kind kind) {
        environment.emit(service.event(environment, kind)
                .setInstance(service.spare.lsp.getInstance())
                .addAllRoute(service.spare.route));
    }

    /** While the path itself is up. */
    void failed(Service service, ErrorSpec error) {
        SecondaryLsp spare = service.spare;
        if (spare.phase != Phase.SIGNALING) {
            environment.emit(service.event(environment, Event.Kind.UNPROTECTED)
                    .setInstance(spare.lsp.getInstance())
                    .setError(error));
            pause(service);
            notebook.write(ServiceNotes.of(service));
            pce.reportUp(service);
        } else if (spare.round.crankBack(error, timers)) {
            environment.emit(service.event(environment, Event.Kind.CRANKBACK).setError(error));
            attempt(service);
        } else {
            endRound(service, Refusals.crankbackLimit(spare.round.crankbacks + 1, error));
        }
    }

    private void endRound(Service service, Refusal refusal) {
        SecondaryLsp spare = service.spare;
        drop(service);
        pce.reportUp(service);
        if (spare.role == Role.HOMEWARD) {
            seek(service, backupRole(service));
        } else if (spare.round.failedRounds++ == 0) {
            pause(service);
        } else {
            if (spare.round.isNews(refusal)) {
                environment.emit(
                        service.event(environment, Event.Kind.UNPROTECTED).setRefusal(refusal));
            }
            enter(spare, Phase.WANTED, spare.round.backoffNanos(), () -> seek(service, backupRole(service)));
        }
    }

    /** Gives up the spare instance, whatever it is doing. */
    void drop(Service service) {
        SecondaryLsp spare = service.spare;
        if (spare.isSignaled()) {
            signaling.abandon(spare.lsp);
        }
        spare.enter(Phase.NONE);
    }

    /** Makes the spare instance the one in use. */
    void promote(Service service) {
        SecondaryLsp spare = service.spare;
        service.lsp = spare.lsp;
        service.route = spare.route;
        spare.lsp = LspKey.getDefaultInstance();
        spare.enter(Phase.NONE);
    }

    /** Something that was in the way may be gone. A repair on the home route starts the wait to restore over. */
    void repaired(Service service, Predicate<Integer> links) {
        SecondaryLsp spare = service.spare;
        if (spare.phase == Phase.WANTED) {
            spare.round.failedRounds = 0;
            pause(service);
        }
        if (spare.home.stream().map(RouteHop::getLink).anyMatch(links)) {
            startWaitToRestore(service);
        }
    }

    /** The PCE has forgotten what it was asked. */
    void askAgain(Service service) {
        if (service.spare.phase == Phase.COMPUTING) {
            attempt(service);
        }
    }

    private void startWaitToRestore(Service service) {
        SecondaryLsp spare = service.spare;
        spare.waitToRestore.cancel();
        if (links(spare.home).equals(links(Service.hops(service.route)))) {
            spare.home = List.of();
        }
        if (isHomeLit(spare)) {
            spare.waitToRestore = environment.scheduler().after(timers.waitToRestoreNanos(), () -> revert(service));
        }
    }

    private static Set<Integer> links(List<RouteHop> hops) {
        return hops.stream().map(RouteHop::getLink).collect(Collectors.toSet());
    }

    private boolean isHomeLit(SecondaryLsp spare) {
        return !spare.home.isEmpty() && database.isLit(spare.home);
    }

    /** The backup goes first, since it may well lie on the home route. The traffic is not touched until that is up. */
    private void revert(Service service) {
        SecondaryLsp spare = service.spare;
        boolean underWay = spare.role == Role.HOMEWARD && !spare.isQuiet() && spare.phase != Phase.PAUSED;
        if (service.phase != Service.Phase.UP || underWay || !isHomeLit(spare)) {
            return;
        }
        if (spare.phase == Phase.READY) {
            environment.emit(service.event(environment, Event.Kind.UNPROTECTED).setInstance(spare.lsp.getInstance()));
        }
        drop(service);
        notebook.write(ServiceNotes.of(service));
        seek(service, Role.HOMEWARD);
    }

    private void enter(SecondaryLsp spare, Phase phase, long timeoutNanos, Runnable onTimeout) {
        spare.enter(phase);
        spare.timer = environment.scheduler().after(timeoutNanos, onTimeout);
    }
}
