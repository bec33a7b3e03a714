package dev.fiberlab.agent.internal.signaling;

import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.proto.internal.LspKey;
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

    long refreshedAtNanos;
    /** When this node's part of the path starts to pass traffic. */
    long settledAtNanos;
    /** Everything from here to the tail end is in place, and the previous node has been told. */
    boolean reserved;
    /** Holds the Resv back until the switch has settled. */
    Scheduler.Timer hold = Scheduler.Timer.NONE;

    PathState(LspKey key, @Nullable Neighbor previous, @Nullable Neighbor next) {
        this.key = key;
        this.previous = previous;
        this.next = next;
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
