package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.TunnelNote;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcRep;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage.PcReq;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.pce.LegShape;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of a tunnel's LSPs, and the procedure that sets any of them up. An <em>attempt</em> is a new instance: one request
 * to the PCE and the signaling of its answer. A <em>round</em> is an attempt with its crankbacks. What follows a round
 * depends on what the LSP is for.
 */
abstract sealed class TunnelLsp permits WorkingLsp, SecondaryLsp, ReplacementLsp {
    enum State {
        IDLE,
        COMPUTING,
        SIGNALING,
        UP,
        /** A round follows shortly, once the databases have caught up. */
        PAUSED,
        /** Rounds have failed. Waits for a repair, or for its next retry. */
        DOWN,
        RELEASING
    }

    /** The instance number of a key that names none. */
    private static final long NO_INSTANCE = 0;

    final Tunnel tunnel;
    final Environment environment;
    final Signaling signaling;
    final PceClient pce;
    final Crankback crankback;

    State state = State.IDLE;
    /** Of the present attempt, or of the instance that is in place. */
    LspKey key;
    /** As recorded, once the Resv is here. */
    Route route = Route.NONE;

    private Scheduler.Timer timer = Scheduler.Timer.NONE;

    TunnelLsp(Tunnel tunnel) {
        this.tunnel = tunnel;
        environment = tunnel.context.environment();
        signaling = tunnel.context.signaling();
        pce = tunnel.context.pce();
        crankback = new Crankback(environment.timers().crankbacks());
        key = tunnel.key(NO_INSTANCE);
    }

    abstract Role role();

    /** What to ask the PCE for. */
    abstract PathRequest request();

    /** Everything is in place from end to end, along {@link #route}. */
    abstract void established();

    /** No instance is left. */
    abstract void roundFailed(Refusal refusal);

    final void startRound() {
        crankback.reset(null);
        attempt();
    }

    final void attempt() {
        key = tunnel.nextInstance();
        enter(State.COMPUTING, environment.timers().setupTimeoutNanos(), () -> roundFailed(Refusals.PCE_SILENT));
        pce.request(tunnel, new PcReq(key, request()));
    }

    final PathRequest request(PathRequest.Need need, Route inUse, Set<Integer> homeLinks) {
        ConnectionOrder order = tunnel.order;
        return new PathRequest(
                tunnel.id,
                order.target(),
                order.rate(),
                need,
                order.protection(),
                inUse,
                homeLinks,
                crankback.exclusions(),
                order.leg() == null ? LegShape.Chain.ANY : order.leg().shape());
    }

    /** Only while it is computing. */
    void receive(PcRep reply) {
        if (reply.noPath() != null) {
            roundFailed(crankback.explain(reply.noPath()));
        } else {
            awaitResv();
            signal(reply.route(), tunnel.working.route, false);
        }
    }

    final void awaitResv() {
        route = Route.NONE;
        enter(State.SIGNALING, environment.timers().setupTimeoutNanos(), () -> {
            abandon();
            roundFailed(Refusals.SETUP_TIMEOUT);
        });
    }

    /** The outcome may be known before this returns. */
    final void signal(Route explicit, Route working, boolean waitsForRoom) {
        ConnectionOrder order = tunnel.order;
        List<Hop> protects = role() == Role.SHARED_BACKUP ? working.hops() : List.of();
        signaling.setUp(
                key,
                order.rate(),
                explicit,
                new LspAttributes(role(), order.protection(), protects, waitsForRoom, order.tree(), order.streams()));
    }

    /** Signaling has failed, and holds nothing of this attempt any more. */
    void setupFailed(ErrorSpec error) {
        if (crankback.retryAfter(error)) {
            environment.emit(tunnel.event(Event.Kind.CRANKBACK).error(error));
            attempt();
        } else {
            roundFailed(Refusals.crankbackLimit(environment.timers().crankbacks() + 1, error));
        }
    }

    /** Gives the LSP up, whatever it is doing. */
    void abandon() {
        if (state == State.SIGNALING || state == State.UP) {
            signaling.abandon(key);
        }
        enter(State.IDLE);
    }

    /** Its instance becomes the working LSP's. */
    final void promote() {
        tunnel.working.key = key;
        tunnel.working.route = route;
        key = tunnel.key(NO_INSTANCE);
        enter(State.IDLE);
    }

    /** Ends the present state, and its timer. */
    void enter(State next) {
        timer.cancel();
        state = next;
    }

    final void enter(State next, long timeoutNanos, Runnable onTimeout) {
        enter(next);
        timer = environment.scheduler().after(timeoutNanos, onTimeout);
    }

    final boolean isUp() {
        return state == State.UP;
    }

    /** Whether it is between two rounds. */
    final boolean isWaiting() {
        return state == State.PAUSED || state == State.DOWN;
    }

    /** Null unless it is up. */
    final TunnelNote.@Nullable Instance note() {
        return isUp() ? new TunnelNote.Instance(key, role(), route) : null;
    }

    /** After a restart. */
    final void recall(TunnelNote.Instance note) {
        key = note.lsp();
        route = note.route();
    }

    final boolean hasInstance() {
        return key.instance() != NO_INSTANCE;
    }

    final Event.Builder event(Event.Kind kind) {
        return tunnel.event(kind).instance(key.instance());
    }
}
