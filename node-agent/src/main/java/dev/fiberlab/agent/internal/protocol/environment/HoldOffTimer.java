package dev.fiberlab.agent.internal.protocol.environment;

/** Runs a task once, a fixed time after the first of any number of requests. This is how work is batched. */
public final class HoldOffTimer {
    private final Scheduler scheduler;
    private final long delayNanos;
    private final Runnable fire;
    private boolean pending;

    public HoldOffTimer(Scheduler scheduler, long delayNanos, Runnable task) {
        this.scheduler = scheduler;
        this.delayNanos = delayNanos;
        this.fire = () -> {
            pending = false;
            task.run();
        };
    }

    public void request() {
        if (!pending) {
            pending = true;
            scheduler.after(delayNanos, fire);
        }
    }

    public boolean pending() {
        return pending;
    }
}
