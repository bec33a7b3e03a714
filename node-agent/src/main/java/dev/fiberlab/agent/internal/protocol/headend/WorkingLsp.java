package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.PlannedRoutes;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The LSP that carries a tunnel's traffic. Its state is the tunnel's. A new connection gets one round of attempts, and
 * one that was hit gets rounds until it is restored or released. A lightpath that was hit gets one round, and then leaves
 * the recovery to its connections.
 */
final class WorkingLsp extends TunnelLsp {
    private final AttemptClock clock = new AttemptClock();
    private final Backoff backoff = new Backoff();

    /** What took the tunnel down. Null until it has been up and hit. */
    @Nullable
    ErrorSpec hit;

    /** The present attempt is the activation of a shared backup. */
    private boolean activating;
    /** Whether something has been repaired since this round began. */
    private boolean repairedInRound;

    WorkingLsp(Tunnel tunnel) {
        super(tunnel);
        state = State.COMPUTING;
    }

    @Override
    Role role() {
        return Role.WORKING;
    }

    @Override
    PathRequest request() {
        return request(hit == null ? PathRequest.Need.SETUP : PathRequest.Need.RESTORATION, Route.NONE, Set.of());
    }

    /** Starts the clock for a setup or an outage. */
    void begin(long nowNanos, @Nullable ErrorSpec cause) {
        hit = cause;
        route = Route.NONE;
        clock.start(nowNanos);
        backoff.reset();
    }

    /** Starts a round on a plan's routes, if there are any and they have light. Should they fail, the PCE is asked. */
    void startRound(Route planned, Route backup, @Nullable ErrorSpec known) {
        resetRound(known);
        if (planned.isEmpty() || !tunnel.context.database().isLit(planned.hops())) {
            attempt();
        } else {
            setUpAlong(planned, backup);
        }
    }

    private void resetRound(@Nullable ErrorSpec known) {
        crankback.reset(known);
        repairedInRound = false;
    }

    /** An attempt that needs no PCE. */
    void setUpAlong(Route given, Route backup) {
        key = tunnel.nextInstance();
        signalWithBackup(given, backup, hit != null);
    }

    @Override
    void receive(PcRep reply) {
        if (reply.noPath() != null) {
            tunnel.countedByPce = false;
            super.receive(reply);
        } else {
            signalWithBackup(reply.route(), reply.backup(), false);
        }
    }

    private void signalWithBackup(Route explicit, Route backup, boolean waitsForRoom) {
        LspKey attempt = key;
        awaitResv();
        signal(explicit, Route.NONE, waitsForRoom);
        if (!backup.isEmpty() && state == State.SIGNALING && key.equals(attempt)) {
            tunnel.secondary.setUpBeside(explicit, backup);
        }
    }

    /** It may still have to wait for its backup: see {@link #checkUp}. */
    @Override
    void established() {}

    /** A Resv has arrived, for this LSP or another. A protected tunnel is not up before its backup is. */
    void checkUp(long switchingNanos) {
        if (state != State.SIGNALING || route.isEmpty() || tunnel.secondary.state == State.SIGNALING) {
            return;
        }
        Event.Builder up = event(Event.Kind.UP).activated(activating);
        enterAt(State.UP, up.atNanos());
        environment.emit(up.durationNanos(clock.sinceStart(up.atNanos()))
                .rerouted(hit != null)
                .route(route)
                .times(clock.times(switchingNanos)));
        tunnel.carryOn();
    }

    /** This attempt, or the backup that came with it, could not be set up. */
    @Override
    void setupFailed(ErrorSpec error) {
        abandon();
        if (tunnel.faLsp != null && (hit == null || error.code() == ErrorSpec.Code.STATE_LOST)) {
            giveUpLightpath(error);
        } else {
            super.setupFailed(error);
        }
    }

    /** The other LSPs go too, and first, or the tail end would turn to them. The caller says which state follows. */
    @Override
    void abandon() {
        tunnel.abandonAllButWorking();
        signaling.abandon(key);
    }

    /** The instance in use has failed, and the tail end has no other to turn to. */
    void restore(ErrorSpec error) {
        Route planned = plannedRecovery(error);
        Event.Builder event = tunnel.event(Event.Kind.HIT).error(error);
        begin(event.atNanos(), error);
        enterAt(State.PAUSED, event.atNanos());
        tunnel.save();
        environment.emit(event);
        if (tunnel.secondary.isUp()) {
            activateBackup(error);
        } else if (awaitedCut() == null) {
            tunnel.abandonAllButWorking();
            startRound(planned, Route.NONE, error);
        } else {
            pce.reportGone(tunnel);
            goDown(Refusals.UNPROTECTED);
        }
    }

    /** What the plan has for this failure, which holds only while the connection is on its planned route. */
    private Route plannedRecovery(ErrorSpec error) {
        PlannedRoutes planned = tunnel.order.planned();
        return error.code() == ErrorSpec.Code.LINK_DOWN && names(route).equals(names(planned.working()))
                ? planned.recovery().getOrDefault(error.link(), Route.NONE)
                : Route.NONE;
    }

    private static List<String> names(Route route) {
        return route.segments().stream().map(RouteSegment::name).toList();
    }

    /** Should this fail, restoration follows as its crankback. */
    private void activateBackup(ErrorSpec error) {
        tunnel.secondary.promote();
        resetRound(error);
        awaitResv();
        activating = true;
        signaling.activate(key);
    }

    /** The cut that an unprotected connection must see repaired before it is signaled again. */
    private @Nullable ErrorSpec awaitedCut() {
        return hit != null && hit.isCut() && tunnel.order.scheme() == Scheme.NONE ? hit : null;
    }

    @Override
    void roundFailed(Refusal refusal) {
        if (tunnel.faLsp != null) {
            giveUpLightpath(ErrorSpec.at(environment.node(), ErrorSpec.Code.STATE_LOST));
            return;
        }
        pce.reportGone(tunnel);
        if (hit == null) {
            tunnel.end();
            environment.emit(tunnel.event(Event.Kind.BLOCKED).refusal(refusal));
        } else if (backoff.countFailedRound() || repairedInRound) {
            environment.emit(tunnel.event(Event.Kind.PAUSED).refusal(refusal));
            pause();
        } else {
            goDown(refusal);
        }
    }

    private void giveUpLightpath(ErrorSpec error) {
        pce.reportGone(tunnel);
        tunnel.end();
        signaling.giveUpLightpath(tunnel.id.id(), hit == null ? error : hit);
    }

    void pause() {
        enter(State.PAUSED, Backoff.pauseNanos(environment.timers()), this::retry);
    }

    private void goDown(Refusal refusal) {
        if (backoff.isNews(refusal)) {
            environment.emit(tunnel.event(Event.Kind.DOWN).refusal(refusal));
        }
        enter(State.DOWN, backoff.nanos(), this::retry);
    }

    void retry() {
        ErrorSpec cut = awaitedCut();
        if (cut == null || tunnel.context.database().isLit(cut.node(), cut.link(), cut.fibers())) {
            startRound(Route.NONE, Route.NONE, null);
        } else {
            goDown(Refusals.UNPROTECTED);
        }
    }

    /** Something that was in the way may be gone. */
    void repaired() {
        repairedInRound = true;
        if (isWaiting()) {
            backoff.shorten();
        }
    }

    long nanosInState(long nowNanos) {
        return clock.inState(nowNanos);
    }

    @Override
    void enter(State next) {
        enterAt(next, environment.nowNanos());
    }

    private void enterAt(State next, long nowNanos) {
        clock.endState(state, nowNanos);
        super.enter(next);
        activating = false;
        SignalingStep.Work work = switch (next) {
            case COMPUTING -> SignalingStep.Work.COMPUTING;
            case SIGNALING -> SignalingStep.Work.SIGNALING;
            case UP -> SignalingStep.Work.UP;
            case IDLE, PAUSED, DOWN, RELEASING -> SignalingStep.Work.WAITING;
        };
        environment.tracer().entered(tunnel.layer(), tunnel.id.id(), work, nowNanos);
    }

    /** The tunnel is gone. */
    void end() {
        super.enter(State.IDLE);
    }
}
