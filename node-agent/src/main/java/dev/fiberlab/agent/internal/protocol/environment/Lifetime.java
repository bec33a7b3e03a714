package dev.fiberlab.agent.internal.protocol.environment;

import io.micrometer.core.instrument.Timer;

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
        if (delayNanos > 0) {
            return scheduler.after(delayNanos, ifAlive(task));
        }
        var step = new Step(task);
        tasksDueNow++;
        scheduler.after(0, step);
        return step;
    }

    private final class Step implements Runnable, Timer {
        private final Runnable task;
        private boolean canceled;

        Step(Runnable task) {
            this.task = task;
        }

        @Override
        public void run() {
            tasksDueNow--;
            if (!canceled && !ended) {
                task.run();
            }
        }

        @Override
        public void cancel() {
            canceled = true;
        }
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
