package dev.fiberlab.orchestrator.internal.lab.remote;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.host.management.Answer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Translates between the elements' clocks and the orchestrator's {@link System#nanoTime}. On one machine they read the same
 * counter, so that is exact. For any other, the offset is taken from the quickest of some round trips, and is right to
 * within half of that trip (Cristian, "Probabilistic clock synchronization").
 */
public final class ClockOffsets {
    private static final int ROUND_TRIPS = 24;

    /** Asks one speaker for its time. */
    public interface Caller {
        ManagementStreams.Reply askTime(int speaker);
    }

    private static final class Counter {

        /** Add it to the counter to get the orchestrator's time. */
        long offsetNanos;

        /** The most that the offset in use has ever been able to be wrong by. */
        long worstErrorNanos;

        boolean estimated;
    }

    private final Caller caller;
    private final Map<String, Counter> counters = new LinkedHashMap<>();
    private final String ownClock;
    private final List<Answer.Clock> elements;

    /** Takes each speaker's answer about its time. */
    public ClockOffsets(String ownClock, List<Answer.Clock> elements, Caller caller) {
        this.caller = caller;
        this.ownClock = ownClock;
        this.elements = new ArrayList<>(elements);
        compare();
    }

    /** Another process speaks for this element from now on. */
    void replace(int speaker, Answer.Clock element) {
        elements.set(speaker, element);
        if (!counters.containsKey(element.name())) {
            compare();
        }
    }

    /** Clocks drift apart, so this is repeated before and after what is being timed. */
    void compare() {
        Set<String> seen = new HashSet<>();
        for (int speaker = 0; speaker < elements.size(); speaker++) {
            String name = elements.get(speaker).name();
            Counter counter = counters.computeIfAbsent(name, unused -> new Counter());
            if (seen.add(name) && !name.equals(ownClock)) {
                estimate(counter, speaker);
            }
        }
    }

    private void estimate(Counter counter, int speaker) {
        long quickestNanos = Long.MAX_VALUE;
        long offsetNanos = 0;
        for (int trip = 0; trip < ROUND_TRIPS; trip++) {
            long sentAtNanos = System.nanoTime();
            ManagementStreams.Reply reply = caller.askTime(speaker);
            long tripNanos = reply.arrivedAtNanos() - sentAtNanos;
            if (tripNanos < quickestNanos) {
                quickestNanos = tripNanos;
                offsetNanos = sentAtNanos
                        + tripNanos / 2
                        - reply.report().nowNanos()
                        - reply.answer(Answer.Clock.class).originNanos();
            }
        }
        long uncertaintyNanos = quickestNanos - quickestNanos / 2;
        // The old offset was in use until now, and the true one has moved to within reach of the new.
        long movedNanos = counter.estimated ? Math.abs(offsetNanos - counter.offsetNanos) : 0;
        counter.worstErrorNanos = Math.max(counter.worstErrorNanos, uncertaintyNanos + movedNanos);
        counter.offsetNanos = offsetNanos;
        counter.estimated = true;
    }

    long fromElement(int speaker, long elementNanos) {
        return elementNanos + shiftNanos(speaker);
    }

    long toElement(int speaker, long ownNanos) {
        return ownNanos - shiftNanos(speaker);
    }

    private long shiftNanos(int speaker) {
        Answer.Clock element = elements.get(speaker);
        return element.originNanos() + requireNonNull(counters.get(element.name())).offsetNanos;
    }

    /** Of the time between events at two elements. If all elements share a counter, its offset cancels out. */
    public long errorNanos() {
        return counters.size() == 1
                ? 0
                : counters.values().stream()
                        .map(counter -> counter.worstErrorNanos)
                        .sorted(Comparator.reverseOrder())
                        .limit(2)
                        .mapToLong(Long::longValue)
                        .sum();
    }
}
