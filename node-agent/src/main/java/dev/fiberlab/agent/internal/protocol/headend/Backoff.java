package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import java.util.concurrent.TimeUnit;

/** How long to wait between rounds of attempts that keep failing, and which of their reasons to report. */
final class Backoff {
    /** Time for a paced advertisement to cross the network. */
    private static final long FLOODING_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long FIRST_BACKOFF_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int MAX_DOUBLINGS = 5;

    private int failedRounds;
    private String reportedCause = "";

    /** Long enough for the databases to catch up. */
    static long pauseNanos(Timers timers) {
        return timers.pacingNanos() + FLOODING_NANOS;
    }

    void reset() {
        failedRounds = 0;
        reportedCause = "";
    }

    /** Something that was in the way may be gone, so the waits start short again. */
    void shorten() {
        failedRounds = 0;
    }

    /** Returns whether it is the first, which may be due only to databases that lag. */
    boolean countFailedRound() {
        return failedRounds++ == 0;
    }

    /** So that retries do not report the same reason again. */
    boolean isNews(Refusal refusal) {
        boolean news = !refusal.cause().equals(reportedCause);
        reportedCause = refusal.cause();
        return news;
    }

    long nanos() {
        return FIRST_BACKOFF_NANOS << Math.max(0, Math.min(failedRounds - 2, MAX_DOUBLINGS));
    }
}
