package dev.fiberlab.orchestrator.internal.lab.remote;

import dev.fiberlab.agent.internal.model.management.Event;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Puts the events of many elements in the order of their times. One is held until every element has been heard from since. */
final class EventMerge {
    private record Held(Event event, long arrival) {}

    private final PriorityQueue<Held> held = new PriorityQueue<>(
            Comparator.<Held>comparingLong(each -> each.event().atNanos()).thenComparingLong(Held::arrival));
    private final long[] heardUntilNanos;
    private long arrivals;
    private long releasedUntilNanos;

    EventMerge(int elements) {
        heardUntilNanos = new long[elements];
    }

    /** A corrected clock must not move an event before the earlier ones of its element. */
    void add(int element, Event event) {
        long earliestNanos = heardUntilNanos[element];
        heardUntil(element, event.atNanos());
        add(event.atNanos() >= earliestNanos ? event : event.at(earliestNanos));
    }

    /** For an event of the orchestrator's own, which must not lie in the past. */
    void add(Event event) {
        held.add(new Held(event, arrivals++));
    }

    void heardUntil(int element, long atNanos) {
        heardUntilNanos[element] = Math.max(heardUntilNanos[element], atNanos);
    }

    /** The next event, if no earlier one can still come. */
    @Nullable
    Event poll() {
        Held next = held.peek();
        if (next != null && next.event().atNanos() > releasedUntilNanos) {
            releasedUntilNanos = LongStream.of(heardUntilNanos).min().orElseThrow();
        }
        return next == null || next.event().atNanos() > releasedUntilNanos
                ? null
                : held.remove().event();
    }

    /** The time of the first event that is held. */
    OptionalLong oldestNanos() {
        Held next = held.peek();
        return next == null
                ? OptionalLong.empty()
                : OptionalLong.of(next.event().atNanos());
    }

    long latestNanos() {
        return LongStream.of(heardUntilNanos).max().orElseThrow();
    }
}
