package dev.fiberlab.agent.internal.protocol.environment;

/**
 * The clock and the timers of a protocol core. Tasks run one at a time on the core's only thread, in order of their
 * deadlines, and in the order of scheduling at equal deadlines.
 */
public interface Scheduler {
    /** Monotonic. */
    long nowNanos();

    /** With a delay of zero, the task runs once the work in hand is done. */
    Timer after(long delayNanos, Runnable task);

    /** Runs a task with no delay, but lets messages and timers that are due go first. */
    void inBackground(Runnable task);

    /** A task that is waiting. Canceling one that has run does nothing. */
    interface Timer {
        Timer NONE = () -> {};

        void cancel();
    }
}
