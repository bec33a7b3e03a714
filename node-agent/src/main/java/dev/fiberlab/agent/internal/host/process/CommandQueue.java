package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import java.util.ArrayDeque;
import java.util.Deque;

/** Carries out commands in their order, each no earlier than its time. */
final class CommandQueue {
    private record Item(long atNanos, Runnable task) {}

    private final Scheduler scheduler;
    private final Deque<Item> items = new ArrayDeque<>();

    private boolean open;

    CommandQueue(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    void add(long notBeforeNanos, Runnable task) {
        items.add(new Item(notBeforeNanos, task));
        if (items.size() == 1) {
            advance();
        }
    }

    /** Until then, commands only queue. */
    void open() {
        open = true;
        advance();
    }

    void close() {
        open = false;
    }

    private void advance() {
        for (Item next = items.peek(); open && next != null; next = items.peek()) {
            long leftNanos = next.atNanos() - scheduler.nowNanos();
            if (leftNanos > 0) {
                scheduler.after(leftNanos, this::advance);
                return;
            }
            items.remove().task().run();
        }
    }

    boolean isEmpty() {
        return items.isEmpty();
    }
}
