package dev.fiberlab.orchestrator.internal.server.web;

import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.replay.Distribution;
import dev.fiberlab.orchestrator.internal.lab.replay.ReplayData;
import dev.fiberlab.orchestrator.internal.server.session.Job;
import dev.fiberlab.orchestrator.internal.server.session.LabSession;
import dev.fiberlab.orchestrator.internal.server.session.StatusErrors;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A page's wait for what is new. It is answered in a pause, since drawing takes the cores from a recovery that is being timed. */
final class PageLongPoll implements Job {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(60);
    private static final long LONGEST_DELAY_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** A page that hears nothing for much longer takes the lab for gone. */
    private static final long HEARTBEAT_NANOS = TimeUnit.SECONDS.toNanos(5);

    record Update(
            int events, ReplayData scene, List<Distribution> latencies, List<String> impairments, String trouble) {}

    final CompletableFuture<Update> answer = new CompletableFuture<>();

    private final Supplier<LabSession> session;
    private final int knownEvents;
    private final int cursor;
    private final long askedAtNanos = System.nanoTime();
    private int seenEvents;
    private long firstSeenAtNanos;
    private long lastSeenAtNanos;

    /** A page that knows no event has just opened. */
    PageLongPoll(Supplier<LabSession> session, int knownEvents, int cursor) {
        this.session = session;
        this.knownEvents = knownEvents;
        this.cursor = cursor;
        seenEvents = knownEvents;
    }

    @Override
    public boolean advance() {
        LabSession lab = session.get();
        long nowNanos = System.nanoTime();
        if (lab.events.size() != seenEvents) {
            firstSeenAtNanos = seenEvents == knownEvents ? nowNanos : firstSeenAtNanos;
            lastSeenAtNanos = nowNanos;
            seenEvents = lab.events.size();
        }
        boolean due = seenEvents == knownEvents
                ? nowNanos - askedAtNanos >= HEARTBEAT_NANOS
                : nowNanos - firstSeenAtNanos >= LONGEST_DELAY_NANOS
                        || (nowNanos - lastSeenAtNanos >= PAUSE_NANOS && !lab.isTimingRecovery());
        return (due || knownEvents == 0) && answer.complete(update(lab));
    }

    private Update update(LabSession lab) {
        Tracker tracker = lab.tracker();
        RuntimeException trouble = lab.trouble();
        return new Update(
                seenEvents,
                lab.recording.since(cursor),
                Distribution.all(tracker, new Recovery(tracker.outages())),
                tracker.control().impairments(),
                trouble == null ? "" : StatusErrors.describe(trouble));
    }

    @Override
    public void fail(RuntimeException cause) {
        answer.completeExceptionally(cause);
    }

    @Override
    public boolean isUrgent() {
        return false;
    }
}
