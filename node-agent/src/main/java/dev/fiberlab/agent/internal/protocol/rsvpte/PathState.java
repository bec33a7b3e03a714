package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Role;
import dev.fiberlab.agent.internal.model.switching.Mode;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import java.util.BitSet;
import java.util.List;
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

    final LspAttributes attributes;
    /** It is a shared backup that has not been activated. */
    boolean dormant;
    /** While it is dormant, the risks of the path that it protects. Otherwise none. */
    BitSet risks = new BitSet(0);

    long refreshedAtNanos;
    /** When this node's part of the path starts to pass traffic. */
    long settledAtNanos;
    /** Everything from here to the tail end is in place, and the previous node has been told. */
    boolean reserved;
    /** Holds the Resv back until the switch has settled. */
    Scheduler.Timer hold = Scheduler.Timer.NONE;

    PathState(LspKey key, @Nullable Neighbor previous, @Nullable Neighbor next, LspAttributes attributes) {
        this.key = key;
        this.attributes = attributes;
        dormant = attributes.role() == Role.SHARED_BACKUP;
        this.previous = previous;
        this.next = next;
    }

    /** What a restarted agent needs, beside the entry of the switch, to rebuild this state. */
    abstract PathNote note(List<String> riskNames);

    boolean isActivated() {
        return attributes.role() == Role.SHARED_BACKUP && !dormant;
    }

    Mode mode() {
        if (dormant) {
            return Mode.RESERVED;
        }
        Role role = next == null ? attributes.role() : Role.WORKING;
        return role == Role.DEDICATED_BACKUP ? Mode.STANDBY : role == Role.REPLACEMENT ? Mode.IDLE : Mode.THROUGH;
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
