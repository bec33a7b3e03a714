package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import java.util.Set;

/** The backup of a protected tunnel (RFC 4872). While the tunnel is up and has none, it keeps looking for one. */
final class SecondaryLsp extends TunnelLsp {
    private final Backoff backoff = new Backoff();

    SecondaryLsp(Tunnel tunnel) {
        super(tunnel);
    }

    @Override
    Role role() {
        return tunnel.order.protection().shares() ? Role.SHARED_BACKUP : Role.DEDICATED_BACKUP;
    }

    @Override
    PathRequest request() {
        return request(PathRequest.Need.BACKUP, tunnel.working.route, Set.of());
    }

    /** Signals the backup that came with a working route. The two stand or fall together, under the working LSP's timer. */
    void setUpBeside(Route working, Route backup) {
        key = tunnel.nextInstance();
        enter(State.SIGNALING);
        signal(backup, working, false);
    }

    @Override
    void established() {
        enter(State.UP);
        backoff.reset();
        if (tunnel.working.isUp()) {
            tunnel.save();
            announce();
            pce.reportUp(tunnel);
        }
    }

    void announce() {
        environment.emit(event(Event.Kind.PROTECTED).route(route));
    }

    /** The tunnel has moved. The failure's other victims come first, and the PCE should have heard of them. */
    void seekAfresh() {
        backoff.reset();
        pause();
    }

    void pause() {
        enter(State.PAUSED, Backoff.pauseNanos(environment.timers()), this::startRound);
    }

    @Override
    void roundFailed(Refusal refusal) {
        enter(State.IDLE);
        pce.reportUp(tunnel);
        if (backoff.countFailedRound()) {
            pause();
            return;
        }
        if (backoff.isNews(refusal)) {
            environment.emit(tunnel.event(Event.Kind.UNPROTECTED).refusal(refusal));
        }
        enter(State.DOWN, backoff.nanos(), this::startRound);
    }

    /** Something that was in the way may be gone. */
    void repaired() {
        if (state == State.DOWN) {
            backoff.shorten();
            pause();
        }
    }
}
