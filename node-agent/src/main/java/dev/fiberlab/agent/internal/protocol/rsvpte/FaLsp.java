package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.proto.internal.NotesProto.CarrierNote;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.RouteProto.Survival;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lightpath as the connections in it know it, at one of its two ends. An ordinary one is a single instance and goes
 * with it. One that recovers by itself keeps its transceiver and its connections while its instances come and go.
 */
final class FaLsp {
    static final int NO_TRANSCEIVER = -1;

    final LspKey key;
    /** Null for an ordinary lightpath. */
    final @Nullable Survival survival;

    final Set<ConnectionState> users = new LinkedHashSet<>();
    /** The transmitter at the head end, and the receiver at the tail end. */
    int transceiver = NO_TRANSCEIVER;
    /** At the tail end. */
    int instances;

    // The rest is for the head end.
    final BackupReservations pool = new BackupReservations();
    /** The connections that wait for room on it, oldest first. */
    final Set<ConnectionState> waiting = new LinkedHashSet<>();

    /** The instance in use. Null while there is none. */
    @Nullable
    LightpathState working;

    boolean wasUp;

    FaLsp(LspKey key, @Nullable Survival survival) {
        this.key = key;
        this.survival = survival;
    }

    CarrierNote.Builder note() {
        CarrierNote.Builder note = CarrierNote.newBuilder().setKey(key);
        return survival == null ? note : note.setSurvival(survival);
    }

    Segment segment(LightpathState instance) {
        return Segment.newBuilder()
                .setLightpath(key.getId())
                .setInstance(key.getInstance())
                .addAllHops(instance.route)
                .build();
    }
}
