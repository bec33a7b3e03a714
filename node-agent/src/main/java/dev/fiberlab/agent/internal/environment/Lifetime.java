package dev.fiberlab.agent.internal.environment;

import java.util.concurrent.atomic.AtomicBoolean;

/** One life of a speaker on a shared scheduler. When it ends, its timers end with it. */
public final class Lifetime implements Scheduler {
    private final Scheduler scheduler;
    private int tasksDueNow;
    private boolean ended;

    public Lifetime(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @Override
    public long nowNanos() {
        return scheduler.nowNanos();
    }

    @Override
    public Timer after(long delayNanos, Runnable task) {
        Runnable ifAlive = ifAlive(task);
        if (delayNanos > 0) {
            return scheduler.after(delayNanos, ifAlive);
        }
        tasksDueNow++;
        var canceled = new AtomicBoolean();
        scheduler.after(0, () -> {
            tasksDueNow--;
            if (!canceled.get()) {
                ifAlive.run();
            }
        });
        return () -> canceled.set(true);
    }

    @Override
    public void inBackground(Runnable task) {
        scheduler.inBackground(ifAlive(task));
    }

    private Runnable ifAlive(Runnable task) {
        return () -> {
            if (!ended) {
                task.run();
            }
        };
    }

    /** Whether a step of the protocol is half done, its messages not yet sent. */
    public boolean isMidStep() {
        return tasksDueNow > 0;
    }

    public void end() {
        ended = true;
    }
}
