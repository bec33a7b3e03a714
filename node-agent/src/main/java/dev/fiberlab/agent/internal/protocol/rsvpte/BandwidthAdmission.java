package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.dataplane.OpticalSwitch;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Decides whether a connection fits into a lightpath that starts at this node, beside what shared backups have reserved. */
final class BandwidthAdmission {
    private final Environment environment;
    private final OpticalSwitch hardware;
    private final Consumer<ConnectionState> onRoom;
    private final Consumer<ConnectionState> onEviction;
    private final Set<FaLsp> poolsDrawnOn = new LinkedHashSet<>();
    private final HoldOffTimer evict;

    /**
     * @param onRoom takes a connection that has waited for room, and waits no longer
     * @param onEviction takes a shared backup whose reservation can no longer be honored
     */
    BandwidthAdmission(
            Environment environment,
            OpticalSwitch hardware,
            Consumer<ConnectionState> onRoom,
            Consumer<ConnectionState> onEviction) {
        this.environment = environment;
        this.hardware = hardware;
        this.onRoom = onRoom;
        this.onEviction = onEviction;
        // By then the other victims of the same failure have activated their backups too.
        evict = new HoldOffTimer(environment.scheduler(), environment.timers().retransmitNanos(), this::evict);
    }

    /** A plan's routing for a cut may take what shared backups have reserved. */
    boolean fits(FaLsp faLsp, ConnectionState state) {
        int needed = state.dormant
                ? faLsp.pool.reserveWith(state.risks, state.rate)
                : (state.attributes.waitsForRoom() ? 0 : faLsp.pool.reserve()) + state.rate;
        return hardware.room(faLsp.transceiver) >= needed;
    }

    /** Whether it fits, if reservations are left aside. */
    boolean hasRoom(FaLsp faLsp, ConnectionState state) {
        return hardware.room(faLsp.transceiver) >= state.rate;
    }

    void join(FaLsp faLsp, ConnectionState state) {
        faLsp.pool.add(state.risks, state.rate);
        if (state.attributes.waitsForRoom() && faLsp.pool.reserve() > 0) {
            drawOnPool(faLsp);
        }
    }

    /** A shared backup has been activated. */
    void commit(FaLsp faLsp, ConnectionState state) {
        faLsp.pool.add(state.risks, -state.rate);
        drawOnPool(faLsp);
    }

    /** A connection is gone, whether it had joined a lightpath or was waiting to. */
    void leave(ConnectionState state) {
        if (state.outFaLsp != null) {
            state.outFaLsp.pool.add(state.risks, -state.rate);
        }
        if (state.waitsOn != null) {
            state.waitsOn.waiting.remove(state);
        }
    }

    /** The victims of a cut free their old paths without waiting for anything, so the room that a plan counts on does come. */
    boolean startsToWait(FaLsp faLsp, ConnectionState state) {
        if (!state.attributes.waitsForRoom() || state.waitsOn != null || hasRoom(faLsp, state)) {
            return false;
        }
        state.waitsOn = faLsp;
        faLsp.waiting.add(state);
        state.hold =
                environment.scheduler().after(environment.timers().retransmitNanos(), () -> stopWaiting(faLsp, state));
        return true;
    }

    private void stopWaiting(FaLsp faLsp, ConnectionState state) {
        if (faLsp.waiting.remove(state)) {
            state.hold.cancel();
            onRoom.accept(state);
        }
    }

    /** Lets in those that wait and now fit, once the work in hand is done. */
    void offerRoom(FaLsp faLsp) {
        if (faLsp.waiting.isEmpty()) {
            return;
        }
        environment.scheduler().after(0, () -> {
            for (ConnectionState state : List.copyOf(faLsp.waiting)) {
                if (hasRoom(faLsp, state)) {
                    stopWaiting(faLsp, state);
                }
            }
        });
    }

    private void drawOnPool(FaLsp faLsp) {
        poolsDrawnOn.add(faLsp);
        evict.request();
    }

    /** An activation or a plan's rerouting leaves less for backups. Those that the rest does not cover must look elsewhere. */
    private void evict() {
        for (FaLsp faLsp : poolsDrawnOn) {
            List<ConnectionState> newestFirst = new ArrayList<>(faLsp.users);
            Collections.reverse(newestFirst);
            for (ConnectionState state : newestFirst) {
                if (state.dormant && faLsp.pool.worst(state.risks) > hardware.room(faLsp.transceiver)) {
                    onEviction.accept(state);
                }
            }
        }
        poolsDrawnOn.clear();
    }

    boolean isQuiet() {
        return !evict.pending();
    }
}
