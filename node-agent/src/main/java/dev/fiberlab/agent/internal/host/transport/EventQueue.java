package dev.fiberlab.agent.internal.host.transport;

import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import io.micrometer.core.instrument.Timer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Virtual time: tasks take none, and the clock jumps from one deadline to the next. Not thread-safe. */
public final class EventQueue implements Scheduler {
    private static final class Entry implements Timer {
        @Nullable
        Runnable task;

        Entry(Runnable task) {
            this.task = task;
        }

        @Override
        public void cancel() {
            task = null;
        }
    }

    private final DeadlineHeap<Entry> timed = new DeadlineHeap<>();

    /** Those without a delay, which are most. They come after all the timed ones that are due now. */
    private final Queue<Entry> immediate = new ArrayDeque<>();

    private long nowNanos;

    @Override
    public long nowNanos() {
        return nowNanos;
    }

    @Override
    public Timer after(long delayNanos, Runnable task) {
        var entry = new Entry(task);
        if (delayNanos <= 0) {
            immediate.add(entry);
        } else {
            timed.add(nowNanos + delayNanos, entry);
        }
        return entry;
    }

    @Override
    public void inBackground(Runnable task) {
        after(0, task);
    }

    /** Runs the next task if it is due by the deadline. If none is, moves the clock there and returns false. */
    public boolean step(long deadlineNanos) {
        boolean timedFirst = immediate.isEmpty() || timed.firstNanos() <= nowNanos;
        long atNanos = timedFirst ? timed.firstNanos() : nowNanos;
        if (atNanos > deadlineNanos || atNanos == DeadlineHeap.NEVER) {
            nowNanos = Math.max(nowNanos, deadlineNanos);
            return false;
        }
        nowNanos = atNanos;
        Runnable task = (timedFirst ? timed.removeFirst() : immediate.remove()).task;
        if (task != null) {
            task.run();
        }
        return true;
    }
}
