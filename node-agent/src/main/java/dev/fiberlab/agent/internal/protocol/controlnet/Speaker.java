package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.model.management.SpeakerSnapshot;
import java.util.function.IntPredicate;

/** A protocol core that takes part in flooding: an agent or the PCE. Call it only on its scheduler's thread. */
public interface Speaker {
    void start();

    Router router();

    default void receive(int link, Packet packet) {
        router().receive(link, packet);
    }

    /** The transport to a neighbor has come up, so a Hello need not wait for its turn. */
    default void transportReady(int link) {
        router().links().greet(link);
    }

    /** Whether it has nothing in hand but its periodic work, and retries of connections that are down. No adjacency is waited for on a silenced link. */
    boolean isQuiet(IntPredicate silenced);

    default long databaseChangedAtNanos() {
        return router().database().changedAtNanos();
    }

    SpeakerSnapshot snapshot();
}
