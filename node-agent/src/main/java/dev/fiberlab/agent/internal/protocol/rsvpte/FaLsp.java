package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.path.internal.core.ledger.SharedPool;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lightpath as the connections in it know it, at one of its two ends: a forwarding adjacency LSP (RFC 4206). An ordinary one is a single instance and goes
 * with it. One that recovers by itself keeps its transceiver and its connections while its instances come and go.
 */
final class FaLsp {
    static final int NO_TRANSCEIVER = -1;

    final LspKey key;
    /** Null for an ordinary lightpath. */
    final @Nullable Protection protection;

    final Set<ConnectionState> users = new LinkedHashSet<>();
    /** The transmitter at the head end, and the receiver at the tail end. */
    int transceiver = NO_TRANSCEIVER;
    /** At the tail end. */
    int instances;

    // The rest is for the head end.
    /** In traffic units. */
    int capacity;

    /** What shared backups have reserved on it. */
    final SharedPool pool = new SharedPool();
    /** The connections that wait for room on it, oldest first. */
    final Set<ConnectionState> waiting = new LinkedHashSet<>();

    /** The instance in use. Null while there is none. */
    @Nullable
    LightpathState working;

    boolean wasUp;

    FaLsp(LspKey key, @Nullable Protection protection) {
        this.key = key;
        this.protection = protection;
    }

    PathNote.FaLspNote note() {
        return new PathNote.FaLspNote(key, protection);
    }

    RouteSegment segment(LightpathState instance) {
        return new RouteSegment(key.id(), Lightpath.of(instance.route, capacity), key.instance());
    }
}
