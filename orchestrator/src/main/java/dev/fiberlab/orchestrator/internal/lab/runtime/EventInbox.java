package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.model.management.Event;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Hands events from the event loop to the one thread that reads them. Waking a thread costs the loop about as much as
 * a message does, and would show in the latencies, so only the events that the reader must act on wake it.
 */
final class EventInbox {
    private static final long LONGEST_SLEEP_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private record Sleeper(Thread thread, Set<Event.Kind> awaited) {}

    private final Queue<Event> events = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Sleeper> sleeper = new AtomicReference<>();

    void add(Event event) {
        events.add(event);
        Sleeper reader = sleeper.get();
        if (reader != null && reader.awaited().contains(event.kind()) && sleeper.compareAndSet(reader, null)) {
            LockSupport.unpark(reader.thread());
        }
    }

    /** May return null before the time is up. */
    @Nullable
    Event poll(long timeoutNanos, Set<Event.Kind> awaited) {
        if (events.isEmpty() && timeoutNanos > 0) {
            sleeper.set(new Sleeper(Thread.currentThread(), awaited));
            if (events.isEmpty()) {
                LockSupport.parkNanos(Math.min(timeoutNanos, LONGEST_SLEEP_NANOS));
            }
            sleeper.set(null);
        }
        return events.poll();
    }
}
