package dev.fiberlab.agent.internal.transport;

import dev.fiberlab.agent.internal.environment.Scheduler;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Virtual time: tasks take none, and the clock jumps from one deadline to the next. Not thread-safe. */
public final class EventQueue implements Scheduler {
    private static final class Entry implements Timer {
        final long atNanos;
        final long order;

        @Nullable
        Runnable task;

        Entry(long atNanos, long order, Runnable task) {
            this.atNanos = atNanos;
            this.order = order;
            this.task = task;
        }

        @Override
        public void cancel() {
            task = null;
        }
    }

    private final PriorityQueue<Entry> entries = new PriorityQueue<>(
            (a, b) -> a.atNanos != b.atNanos ? Long.compare(a.atNanos, b.atNanos) : Long.compare(a.order, b.order));
    private long nowNanos;
    private long scheduled;

    @Override
    public long nowNanos() {
        return nowNanos;
    }

    @Override
    public Timer after(long delayNanos, Runnable task) {
        var entry = new Entry(nowNanos + delayNanos, scheduled++, task);
        entries.add(entry);
        return entry;
    }

    @Override
    public void inBackground(Runnable task) {
        after(0, task);
    }

    /** Runs the next task if it is due by the deadline. If none is, moves the clock there and returns false. */
    public boolean step(long deadlineNanos) {
        Entry next = entries.peek();
        if (next == null || next.atNanos > deadlineNanos) {
            nowNanos = Math.max(nowNanos, deadlineNanos);
            return false;
        }
        entries.remove();
        nowNanos = next.atNanos;
        if (next.task != null) {
            next.task.run();
        }
        return true;
    }
}
