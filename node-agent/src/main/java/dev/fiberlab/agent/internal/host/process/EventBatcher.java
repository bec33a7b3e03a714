package dev.fiberlab.agent.internal.host.process;

import com.google.common.collect.EvictingQueue;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.proto.internal.ManagementProto.Event;
import dev.fiberlab.proto.internal.SiteProto.SiteNews;
import dev.fiberlab.proto.internal.TraceProto.SignalingStep;
import io.grpc.stub.StreamObserver;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends a site's events to the orchestrator. Waking another process takes a core from the speakers that are being
 * timed, so events wait for a lull unless they are wanted at once. Confined to the loop's thread.
 */
final class EventBatcher {
    private static final long LULL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LONGEST_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    /** Containers that were started from a kept Compose file have no orchestrator. */
    private static final int MAX_UNREAD = 10_000;

    private static final int MAX_STEPS = 100_000;

    private final Scheduler scheduler;
    private final Deque<Event> unsent = new ArrayDeque<>();
    private final Queue<SignalingStep> steps = EvictingQueue.create(MAX_STEPS);
    private final HoldOffTimer hurry;
    private Set<Event.Kind> urgent = Set.of();
    private @Nullable StreamObserver<SiteNews> reader;
    private boolean waiting;
    private long count;

    private final Consumer<SiteNews.Builder> beforeSending;

    EventBatcher(Scheduler scheduler, Consumer<SiteNews.Builder> beforeSending) {
        this.beforeSending = beforeSending;
        this.scheduler = scheduler;
        // The messages of the same step leave first.
        hurry = new HoldOffTimer(scheduler, 0, () -> scheduler.inBackground(this::flush));
    }

    void setReader(@Nullable StreamObserver<SiteNews> stream) {
        reader = stream;
    }

    void setUrgent(Collection<Event.Kind> kinds) {
        urgent = Set.copyOf(kinds);
        if (unsent.stream().anyMatch(event -> urgent.contains(event.getKind()))) {
            flush();
        }
    }

    void add(Event event) {
        count++;
        unsent.add(event);
        if (reader == null && unsent.size() > MAX_UNREAD) {
            unsent.remove();
        }
        if (urgent.contains(event.getKind())) {
            hurry.request();
        } else if (!waiting) {
            waiting = true;
            scheduler.after(LULL_NANOS, this::awaitLull);
        }
    }

    /** Steps wait for a question, which the orchestrator asks when it disturbs the least. */
    void add(SignalingStep step) {
        steps.add(step);
    }

    private void awaitLull() {
        long leftNanos = unsent.isEmpty()
                ? 0
                : Math.min(
                                unsent.getLast().getAtNanos() + LULL_NANOS,
                                unsent.getFirst().getAtNanos() + LONGEST_WAIT_NANOS)
                        - scheduler.nowNanos();
        waiting = leftNanos > 0;
        if (waiting) {
            scheduler.after(leftNanos, this::awaitLull);
        } else {
            flush();
        }
    }

    private void flush() {
        if (!unsent.isEmpty()) {
            send(SiteNews.newBuilder());
        }
    }

    /** Every event so far goes with it. */
    void send(SiteNews.Builder news) {
        beforeSending.accept(news);
        if (reader != null) {
            if (news.hasAnswer()) {
                news.addAllSteps(steps);
                steps.clear();
            }
            reader.onNext(
                    news.setNowNanos(scheduler.nowNanos()).addAllEvents(unsent).build());
            unsent.clear();
        }
    }

    long count() {
        return count;
    }
}
