package dev.fiberlab.orchestrator.internal.server.session;

/** Work for the lab's thread that may have to wait on the network. It never blocks, so other jobs go on meanwhile. */
public interface Job {
    /** Called over and over until it returns true. */
    boolean advance();

    /** Ends it. */
    void fail(RuntimeException cause);

    /** Whether someone waits for it to end soon. */
    default boolean isUrgent() {
        return true;
    }
}
