package dev.fiberlab.orchestrator.internal.lab.remote;

import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementCommand;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.model.management.Event;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The events of elements in other processes, on the lab's clock and in order. Ordering them takes a word from every element,
 * which would disturb what is being timed, so it waits for a pause.
 */
public final class EventFeed {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(30);
    private static final long LONGEST_HOLD_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long UNDISTURBED_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
    private static final long COMPARISON_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final ManagementStreams streams;
    private final ClockOffsets clocks;
    private final long originNanos;
    private final EventMerge merge;
    private final Deque<Event> previews = new ArrayDeque<>();
    private final Set<Event.Kind> urgent = EnumSet.noneOf(Event.Kind.class);
    private long lastEventNanos;
    private long undisturbedUntilNanos;
    private long comparedAtNanos;

    /** The lab's clock was zero at {@code originNanos} of {@link System#nanoTime}. */
    public EventFeed(ManagementStreams streams, ClockOffsets clocks, long originNanos) {
        this.streams = streams;
        this.clocks = clocks;
        this.originNanos = originNanos;
        merge = new EventMerge(streams.speakers().size());
    }

    public long nowNanos() {
        return System.nanoTime() - originNanos;
    }

    public long fromElement(int speaker, long elementNanos) {
        return clocks.fromElement(speaker, elementNanos) - originNanos;
    }

    public long toElement(int speaker, long labNanos) {
        return clocks.toElement(speaker, labNanos + originNanos);
    }

    public void read(int speaker, ElementReport report) {
        for (Event told : report.events()) {
            Event event = told.at(fromElement(speaker, told.atNanos()));
            merge.add(speaker, event);
            if (urgent.contains(event.kind())) {
                previews.add(event.asPreview());
            }
            lastEventNanos = nowNanos();
        }
        merge.heardUntil(speaker, fromElement(speaker, report.nowNanos()));
    }

    /** Call before a fault is ordered. */
    public void prepareForFault() {
        if (!urgent.isEmpty()) {
            urgent.clear();
            announceUrgent();
        }
        if (!isTimingRecovery()) {
            compareClocks(COMPARISON_NANOS);
        }
    }

    /** Takes the orchestrator's own word of a fault that is about to happen. The elements are then left alone for a while. */
    public void addFault(Event event) {
        merge.add(event);
        undisturbedUntilNanos = event.atNanos() + UNDISTURBED_NANOS;
    }

    public boolean isTimingRecovery() {
        return nowNanos() < undisturbedUntilNanos;
    }

    /** Unless that was done so recently. */
    private void compareClocks(long recentNanos) {
        if (nowNanos() - comparedAtNanos >= recentNanos) {
            clocks.compare();
            comparedAtNanos = nowNanos();
        }
    }

    public void announceUrgent() {
        streams.tellAll(new ElementCommand.SetUrgent(urgent));
    }

    /** An awaited event comes twice: at once as a preview, and again in its turn. */
    public @Nullable Event next(long deadlineNanos, Set<Event.Kind> awaited) {
        if (urgent.addAll(awaited)) {
            announceUrgent();
        }
        long waitNanos = 0;
        while (true) {
            streams.deliver(waitNanos);
            Event event = previews.isEmpty() ? merge.poll() : previews.remove();
            long dueNanos = catchUpAtNanos();
            if (event != null) {
                return event;
            } else if (nowNanos() >= dueNanos) {
                catchUp();
                compareClocks(COMPARISON_NANOS);
                waitNanos = 0;
            } else if (nowNanos() >= deadlineNanos || Thread.currentThread().isInterrupted()) {
                return null;
            } else {
                waitNanos = Math.min(deadlineNanos, dueNanos) - nowNanos();
            }
        }
    }

    private long catchUpAtNanos() {
        OptionalLong oldestNanos = merge.oldestNanos();
        return oldestNanos.isEmpty()
                ? Long.MAX_VALUE
                : Math.min(
                        Math.max(lastEventNanos + PAUSE_NANOS, undisturbedUntilNanos),
                        oldestNanos.getAsLong() + LONGEST_HOLD_NANOS);
    }

    public void catchUp() {
        streams.askAll(ElementCommand.Question.TIME, Answer.Clock.class);
    }

    /** The latest time at which any element has spoken. */
    public long latestNanos() {
        return merge.latestNanos();
    }
}
