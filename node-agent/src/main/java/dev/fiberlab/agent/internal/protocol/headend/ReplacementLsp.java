package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import java.util.Set;

/**
 * Moves a tunnel that is up to another route by make-before-break (RFC 3209 s2.5): sets a second instance up beside the
 * working one, tells the tail end to turn to it, and tears the old one down once that is confirmed. It is up from the
 * moment that the tail end is told, and has no timer then: the tail end may have turned already, so only the
 * confirmation or a failure of one of the two may end the move.
 */
final class ReplacementLsp extends TunnelLsp {
    private Set<Integer> links = Set.of();

    ReplacementLsp(Tunnel tunnel) {
        super(tunnel);
    }

    @Override
    Role role() {
        return Role.REPLACEMENT;
    }

    @Override
    PathRequest request() {
        return request(PathRequest.Need.HOME, tunnel.working.route, links);
    }

    /** The new route may cross only these links. The backup goes first, since it may well lie on them. */
    void start(Set<Integer> allowed) {
        if (tunnel.secondary.isUp()) {
            environment.emit(tunnel.secondary.event(Event.Kind.UNPROTECTED));
        }
        tunnel.secondary.abandon();
        tunnel.save();
        links = allowed;
        startRound();
    }

    @Override
    void established() {
        enter(State.UP);
        tunnel.save();
        environment.emit(event(Event.Kind.HOMEWARD).route(route));
        select();
    }

    /** Also when the order to turn, or its confirmation, may have died with an agent. */
    void select() {
        if (isUp()) {
            signaling.select(key, tunnel.order.target());
        }
    }

    /** The tail end has turned. */
    void selected() {
        if (isUp()) {
            LspKey old = tunnel.working.key;
            promote();
            tunnel.reversion.completed(old);
            tunnel.carryOn();
            signaling.abandon(old);
        }
    }

    /** The tunnel stays where it is, and needs a backup again. */
    @Override
    void roundFailed(Refusal refusal) {
        enter(State.IDLE);
        pce.reportUp(tunnel);
        tunnel.secondary.startRound();
    }
}
