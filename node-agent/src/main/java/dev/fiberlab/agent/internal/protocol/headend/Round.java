package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.proto.internal.PcepProto.Refusal;
import dev.fiberlab.proto.internal.RouteProto.ErrorSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** An attempt to set a path up with its crankbacks (RFC 4920), and what is kept from one such round to the next. */
final class Round {
    /** Time for a paced advertisement to cross the network. */
    private static final long FLOODING_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long FIRST_BACKOFF_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int MAX_BACKOFF_DOUBLINGS = 5;

    /** What has failed in this round. */
    final List<ErrorSpec> exclusions = new ArrayList<>();

    int crankbacks;
    int failedRounds;
    private String reportedCause = "";

    /** Long enough for the databases to catch up. */
    static long pauseNanos(Timers timers) {
        return timers.pacingNanos() + FLOODING_NANOS;
    }

    void forget() {
        failedRounds = 0;
        reportedCause = "";
    }

    void start(ErrorSpec... known) {
        exclusions.clear();
        exclusions.addAll(List.of(known));
        crankbacks = 0;
    }

    /** Returns whether another attempt is allowed. */
    boolean crankBack(ErrorSpec error, Timers timers) {
        if (crankbacks == timers.crankbacks()) {
            return false;
        }
        crankbacks++;
        exclusions.add(error);
        return true;
    }

    Refusal explain(Refusal noPath) {
        return crankbacks == 0 ? noPath : Refusals.afterCrankback(noPath, exclusions.get(exclusions.size() - 1));
    }

    /** So that retries do not report the same reason again. */
    boolean isNews(Refusal refusal) {
        boolean news = !refusal.getCause().equals(reportedCause);
        reportedCause = refusal.getCause();
        return news;
    }

    long backoffNanos() {
        return FIRST_BACKOFF_NANOS << Math.max(0, Math.min(failedRounds - 2, MAX_BACKOFF_DOUBLINGS));
    }
}
