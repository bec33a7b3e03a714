package dev.fiberlab.agent.internal.headend;

import dev.fiberlab.agent.internal.environment.Scheduler;
import dev.fiberlab.proto.internal.AttemptTimes;
import dev.fiberlab.proto.internal.ConnectionOrder;
import dev.fiberlab.proto.internal.ConnectionResv;
import dev.fiberlab.proto.internal.ErrorSpec;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.ProtectionScheme;
import dev.fiberlab.proto.internal.Segment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a head end remembers of one of its connections. */
final class Connection {
    enum Phase {
        COMPUTING,
        SIGNALING,
        UP,
        /** A round of attempts has failed, perhaps only because databases lag, and one more follows shortly. */
        PAUSED,
        /** Waits for a repair, or for its next retry. */
        DOWN,
        RELEASING
    }

    final ConnectionOrder order;
    Phase phase = Phase.COMPUTING;
    long phaseAtNanos;
    /** The present attempt. */
    LspKey lsp = LspKey.getDefaultInstance();
    /** As recorded, while the connection is up. */
    List<Segment> route = List.of();

    Scheduler.Timer timer = Scheduler.Timer.NONE;
    /** The PCE counts resources for this connection, and must be told if it ends. */
    boolean countedByPce;

    /** What took the connection down. Null until it has been up and hit. */
    @Nullable
    ErrorSpec hit;
    /** The time of the request, or of the hit. */
    long sinceNanos;

    AttemptTimes.Builder times = AttemptTimes.newBuilder();
    int failedRounds;
    /** The last reason that was reported for this outage, so that retries do not repeat it. */
    String reportedCause = "";

    /** What has failed in this round. */
    final List<ErrorSpec> exclusions = new ArrayList<>();

    int crankbacks;
    long repairsAtRoundStart;

    Connection(ConnectionOrder order) {
        this.order = order;
    }

    /** Starts the clock for a setup or an outage. */
    void begin(long nowNanos, @Nullable ErrorSpec cause) {
        hit = cause;
        sinceNanos = nowNanos;
        times = AttemptTimes.newBuilder();
        failedRounds = 0;
        reportedCause = "";
        route = List.of();
    }

    /** Books the time of the phase that ends, and cancels its timer. */
    void enter(Phase next, long nowNanos) {
        long spentNanos = nowNanos - phaseAtNanos;
        if (phase == Phase.COMPUTING) {
            times.setComputationNanos(times.getComputationNanos() + spentNanos);
        } else if (phase == Phase.SIGNALING) {
            times.setSignalingNanos(times.getSignalingNanos() + spentNanos);
        }
        timer.cancel();
        phase = next;
        phaseAtNanos = nowNanos;
    }

    void up(ConnectionResv resv, long nowNanos) {
        // A lightpath may have begun to settle before this connection joined it.
        long switchingNanos = Math.min(resv.getSwitchingNanos(), nowNanos - phaseAtNanos);
        enter(Phase.UP, nowNanos);
        times.setSwitchingNanos(switchingNanos).setSignalingNanos(times.getSignalingNanos() - switchingNanos);
        route = resv.getRecordedRouteList();
    }

    boolean isWaiting() {
        return phase == Phase.PAUSED || phase == Phase.DOWN;
    }

    /** The cut that an unprotected connection must see repaired before it is signaled again. */
    @Nullable
    ErrorSpec awaitedCut() {
        return hit != null
                        && hit.getCode() == ErrorSpec.Code.LINK_DOWN
                        && order.getProtection() == ProtectionScheme.NONE
                ? hit
                : null;
    }
}
