package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Activate;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathErr;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.PathTear;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.Select;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The procedures that lightpaths and connections share: errors, activation, teardown and soft state. */
abstract class SignalingLayer<S extends PathState> {
    final Environment environment;
    final OpticalSwitch hardware;
    final Notifier notifier;
    final Signaling.Availability availability;
    private final Delivery delivery;
    private final WorkingPathRisks risks;
    private final Map<LspKey, S> states = new LinkedHashMap<>();

    SignalingLayer(Signaling.Context context) {
        environment = context.environment();
        hardware = context.hardware();
        notifier = context.notifier();
        availability = context.availability();
        delivery = context.router().delivery();
        risks = new WorkingPathRisks(context.router().database());
    }

    /** Cross-connects this node's part of a shared backup, and answers with a Resv at the tail end. Returns whether it could. */
    abstract boolean commit(S state);

    final S prepared(S state) {
        if (state.dormant) {
            state.risks = risks.of(state.attributes);
        }
        return state;
    }

    final void activate(LspKey key) {
        S state = find(key);
        if (state != null && state.dormant) {
            state.reserved = false;
            if (commit(state)) {
                send(state.next, new Activate(key));
            }
        }
    }

    /** At the tail end. */
    final void select(LspKey key) {
        S state = find(key);
        if (state == null) {
            return;
        }
        if (hardware.select(key)) {
            delivery.send(key.head(), new Select(key));
        } else {
            fail(state, error(ErrorSpec.Code.STATE_LOST));
        }
    }

    /** Tears an instance down if it is still there. */
    final void abandon(LspKey key) {
        S state = find(key);
        if (state != null) {
            tear(state);
        }
    }

    final void failSetupsToward(int node) {
        ErrorSpec lost = ErrorSpec.at(node, ErrorSpec.Code.STATE_LOST);
        all().stream()
                .filter(state -> !state.reserved && state.hasSentPath() && state.goesTo(node))
                .toList()
                .forEach(state -> failIfPresent(state, lost));
    }

    /** Everything from here to the tail end is in place, and is worth keeping through a restart. */
    final void complete(S state) {
        state.reserved = true;
        hardware.recoveryStore().write(state.note(risks.names(state.risks)));
    }

    /** After a restart, puts back a state whose entry of the switch has this mode. Only what was reserved is noted. */
    final void recall(S state, PathNote note, Mode mode) {
        state.reserved = true;
        state.dormant = mode == Mode.RESERVED;
        state.risks = risks.named(note.risks());
        add(state);
    }

    /** For one of several, since the failure of one can take another with it. */
    final void failIfPresent(S state, ErrorSpec error) {
        if (find(state.key) != null) {
            fail(state, error);
        }
    }

    /** The state is gone, and its part of the switch is free. */
    abstract void removed(S state);

    /** Tells whoever is upstream that a path, whose state here is gone, has failed. */
    abstract void reportFailure(S state, ErrorSpec error);

    final @Nullable S find(LspKey key) {
        return states.get(key);
    }

    /** A copy, so that states can be removed along the way. */
    final List<S> all() {
        return List.copyOf(states.values());
    }

    final void add(S state) {
        state.refreshedAtNanos = environment.nowNanos();
        states.put(state.key, state);
    }

    private void remove(S state) {
        states.remove(state.key);
        state.hold.cancel();
        hardware.release(state.key);
        removed(state);
    }

    /** Frees the path from here to the tail end. */
    final void tear(S state) {
        send(state.next, new PathTear(state.key));
        remove(state);
    }

    /** Frees the path in both directions. */
    final void fail(S state, ErrorSpec error) {
        tear(state);
        reportFailure(state, error);
    }

    /** Fails a path of which the next node holds nothing. */
    final void reject(S state, ErrorSpec error) {
        remove(state);
        reportFailure(state, error);
    }

    /** RFC 2205 s3.1.5: only the previous hop of this very instance can tear it down. */
    final void receiveTear(int sender, LspKey key) {
        S state = find(key);
        if (state != null && state.comesFrom(sender)) {
            tear(state);
        }
    }

    final void receiveError(int sender, LspKey key, ErrorSpec error) {
        S state = find(key);
        if (state == null || !state.goesTo(sender)) {
            return;
        }
        // A Path that an earlier life of the sender took, and did not acknowledge, may yet reach this one and start
        // anew.
        if (delivery.hasRestarted(sender)) {
            fail(state, error);
        } else {
            reject(state, error);
        }
    }

    final void receiveNotify(LspKey key, ErrorSpec error) {
        S state = find(key);
        if (state != null && state.previous == null) {
            fail(state, error);
        }
    }

    final void sendError(S state, ErrorSpec error) {
        send(state.previous, new PathErr(state.key, error));
    }

    final void send(PathState.@Nullable Neighbor neighbor, RsvpMessage message) {
        if (neighbor != null) {
            delivery.sendOver(neighbor.link(), neighbor.node(), message);
        }
    }

    /** RFC 6383 s4: a Resv goes on only when the switch has settled. The action is told how long that took. */
    final void whenSettled(S state, LongConsumer action) {
        long sinceNanos = environment.nowNanos();
        if (state.settledAtNanos <= sinceNanos) {
            action.accept(0);
        } else {
            state.hold = environment.scheduler().after(state.settledAtNanos - sinceNanos, () -> {
                long nowNanos = environment.nowNanos();
                environment.tracer().held(state.key, sinceNanos, nowNanos);
                action.accept(nowNanos - sinceNanos);
            });
        }
    }

    final ErrorSpec error(ErrorSpec.Code code) {
        return ErrorSpec.at(environment.node(), code);
    }

    final ErrorSpec error(ErrorSpec.Code code, int link) {
        return ErrorSpec.onLink(environment.node(), link, code);
    }

    /** Returns whether there is such a state here. */
    final boolean refresh(LspKey key) {
        S state = find(key);
        if (state != null) {
            state.refreshedAtNanos = environment.nowNanos();
        }
        return state != null;
    }

    /** RFC 2205 s3.7. Silence from a node that is out of reach proves nothing, and must not drop traffic. */
    final void expire() {
        long nowNanos = environment.nowNanos();
        for (S state : all()) {
            if (state.previous == null || !delivery.reaches(state.previous.node())) {
                state.refreshedAtNanos = nowNanos;
            } else if (nowNanos - state.refreshedAtNanos > environment.timers().stateLifetimeNanos()
                    && find(state.key) != null) {
                environment.emit(environment.event(Event.Kind.STATE_EXPIRED, state.key.tunnel()));
                tear(state);
            }
        }
    }
}
