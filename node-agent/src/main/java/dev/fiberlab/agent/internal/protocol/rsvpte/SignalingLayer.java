package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SignalingProto.Activate;
import dev.fiberlab.proto.internal.SignalingProto.PathErr;
import dev.fiberlab.proto.internal.SignalingProto.PathTear;
import dev.fiberlab.proto.internal.SignalingProto.Select;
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
    abstract boolean wake(S state);

    final S prepared(S state) {
        if (state.dormant) {
            state.risks = risks.of(state.purpose);
        }
        return state;
    }

    final void activate(LspKey key) {
        S state = find(key);
        if (state != null && state.dormant) {
            state.reserved = false;
            if (wake(state)) {
                send(
                        state.next,
                        Signal.newBuilder().setActivate(Activate.newBuilder().setLsp(key)));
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
            delivery.send(
                    key.getHead(),
                    Signal.newBuilder().setSelect(Select.newBuilder().setLsp(key)));
        } else {
            fail(state, error(ErrorSpec.Code.STATE_LOST).build());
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
        ErrorSpec lost = error(ErrorSpec.Code.STATE_LOST).setNode(node).build();
        all().stream()
                .filter(state -> !state.reserved && state.hasSentPath() && state.goesTo(node))
                .toList()
                .forEach(state -> failIfPresent(state, lost));
    }

    /** Everything from here to the tail end is in place, and is worth keeping through a restart. */
    final void complete(S state) {
        state.reserved = true;
        hardware.notebook().write(state.note().build());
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
        send(state.next, Signal.newBuilder().setPathTear(PathTear.newBuilder().setLsp(state.key)));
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
        send(
                state.previous,
                Signal.newBuilder()
                        .setPathErr(PathErr.newBuilder().setLsp(state.key).setError(error)));
    }

    final void send(PathState.@Nullable Neighbor neighbor, Signal.Builder signal) {
        if (neighbor != null) {
            delivery.sendOver(neighbor.link(), neighbor.node(), signal);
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

    final ErrorSpec.Builder error(ErrorSpec.Code code) {
        return ErrorSpec.newBuilder().setCode(code).setNode(environment.node());
    }

    /** RFC 2205 s3.7. Silence from a node that is out of reach proves nothing, and must not drop traffic. */
    final void expire() {
        long nowNanos = environment.nowNanos();
        for (S state : all()) {
            if (state.previous == null || !delivery.reaches(state.previous.node())) {
                state.refreshedAtNanos = nowNanos;
            } else if (nowNanos - state.refreshedAtNanos > environment.timers().stateLifetimeNanos()
                    && find(state.key) != null) {
                Event.Builder event = environment.event(Event.Kind.STATE_EXPIRED);
                environment.emit(
                        state.key.getLayer() == Layer.LIGHTPATH
                                ? event.setLightpath(state.key.getId())
                                : event.setConnection(state.key.getId()));
                tear(state);
            }
        }
    }
}
