package dev.fiberlab.agent.internal.host.process;

import com.google.common.collect.EvictingQueue;
import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.agent.internal.model.management.SignalingStep;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends an element's events to the orchestrator. Waking another process takes a core from the speakers that are being
 * timed, so events wait for a pause unless they are wanted at once. Confined to the loop's thread.
 */
final class EventBatcher {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LONGEST_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    /** Containers that were started from a kept Compose file have no orchestrator. */
    private static final int MAX_UNREAD = 10_000;

    private static final int MAX_STEPS = 100_000;

    private final Scheduler scheduler;
    private final Deque<Event> unsent = new ArrayDeque<>();
    private final Queue<SignalingStep> steps = EvictingQueue.create(MAX_STEPS);
    private final HoldOffTimer urgentFlush;
    private Set<Event.Kind> urgent = Set.of();
    private @Nullable Consumer<ElementReport> reader;
    private boolean waiting;
    private long count;

    private final Runnable beforeSending;
    private final LongSupplier commandsDone;

    /** {@code beforeSending} does not run for the report of a failure. */
    EventBatcher(Scheduler scheduler, Runnable beforeSending, LongSupplier commandsDone) {
        this.commandsDone = commandsDone;
        this.beforeSending = beforeSending;
        this.scheduler = scheduler;
        // The messages of the same step leave first.
        urgentFlush = new HoldOffTimer(scheduler, 0, () -> scheduler.inBackground(this::flush));
    }

    void setReader(@Nullable Consumer<ElementReport> stream) {
        reader = stream;
    }

    void setUrgent(Collection<Event.Kind> kinds) {
        urgent = Set.copyOf(kinds);
        if (unsent.stream().anyMatch(event -> urgent.contains(event.kind()))) {
            flush();
        }
    }

    void add(Event event) {
        count++;
        unsent.add(event);
        if (reader == null && unsent.size() > MAX_UNREAD) {
            unsent.remove();
        }
        if (urgent.contains(event.kind())) {
            urgentFlush.request();
        } else if (!waiting) {
            waiting = true;
            scheduler.after(PAUSE_NANOS, this::awaitPause);
        }
    }

    /** Steps wait for a question, which the orchestrator asks when it disturbs the least. */
    void add(SignalingStep step) {
        steps.add(step);
    }

    private void awaitPause() {
        long leftNanos = unsent.isEmpty()
                ? 0
                : Math.min(
                                unsent.getLast().atNanos() + PAUSE_NANOS,
                                unsent.getFirst().atNanos() + LONGEST_WAIT_NANOS)
                        - scheduler.nowNanos();
        waiting = leftNanos > 0;
        if (waiting) {
            scheduler.after(leftNanos, this::awaitPause);
        } else {
            flush();
        }
    }

    private void flush() {
        if (!unsent.isEmpty()) {
            send(null);
        }
    }

    /** Every event so far goes with it. */
    void send(ElementReport.@Nullable Content content) {
        if (!(content instanceof ElementReport.Failure)) {
            beforeSending.run();
        }
        if (reader != null) {
            List<SignalingStep> told = List.of();
            if (content instanceof Answer) {
                told = List.copyOf(steps);
                steps.clear();
            }
            reader.accept(new ElementReport(
                    scheduler.nowNanos(), commandsDone.getAsLong(), List.copyOf(unsent), told, content));
            unsent.clear();
        }
    }

    long count() {
        return count;
    }
}
