package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.proto.internal.NotesProto.PathNote;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Role;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one node remembers of one label switched path: RSVP's path state block (RFC 2209). */
abstract class PathState {
    /** The node and the link on one side. A connection's neighbors are a lightpath away, and have no link. */
    record Neighbor(int node, int link) {}

    final LspKey key;
    /** Null at the head end. */
    final @Nullable Neighbor previous;
    /** Null at the tail end. */
    final @Nullable Neighbor next;

    final Purpose purpose;
    /** It is a shared backup that has not been activated. */
    boolean dormant;
    /** While it is dormant, the risks of the path that it protects. */
    Set<String> risks = Set.of();

    long refreshedAtNanos;
    /** When this node's part of the path starts to pass traffic. */
    long settledAtNanos;
    /** Everything from here to the tail end is in place, and the previous node has been told. */
    boolean reserved;
    /** Holds the Resv back until the switch has settled. */
    Scheduler.Timer hold = Scheduler.Timer.NONE;

    PathState(LspKey key, @Nullable Neighbor previous, @Nullable Neighbor next, Purpose purpose) {
        this.key = key;
        this.purpose = purpose;
        dormant = purpose.getRole() == Role.SHARED_BACKUP;
        this.previous = previous;
        this.next = next;
    }

    PathNote.Builder note() {
        return PathNote.newBuilder().setLsp(key).setPurpose(purpose).addAllRisks(dormant ? risks : Set.of());
    }

    /** Only what was reserved is noted. */
    final void recall(PathNote note, Mode mode) {
        reserved = true;
        dormant = mode == Mode.RESERVED;
        risks = new LinkedHashSet<>(note.getRisksList());
    }

    boolean isActivated() {
        return purpose.getRole() == Role.SHARED_BACKUP && !dormant;
    }

    Mode mode() {
        if (dormant) {
            return Mode.RESERVED;
        }
        Role role = next == null ? purpose.getRole() : Role.WORKING;
        return role == Role.DEDICATED_BACKUP ? Mode.STANDBY : role == Role.HOMEWARD ? Mode.IDLE : Mode.THROUGH;
    }

    /** Whether the next node has been told of this path. */
    boolean hasSentPath() {
        return true;
    }

    boolean comesFrom(int node) {
        return previous != null && previous.node() == node;
    }

    boolean goesTo(int node) {
        return next != null && next.node() == node;
    }
}
