package dev.fiberlab.agent.internal.protocol.environment;

import java.util.concurrent.TimeUnit;

/**
 * The protocol's intervals and limits.
 *
 * @param helloNanos between Hellos on a control channel
 * @param deadNanos of silence before a control channel is down
 * @param retransmitNanos before an unacknowledged message is sent again
 * @param pacingNanos for which changes in availability are gathered before they are flooded
 * @param lsaRefreshNanos between renewals of an advertisement, which lives twice as long (RFC 2328 appendix B)
 * @param stateRefreshNanos between summary refreshes of signaling state
 * @param setupTimeoutNanos before a head end gives up an attempt, and the PCE its hold
 * @param crankbacks how many more routes a head end tries after a failed one
 * @param waitToRestoreNanos for which a repaired home route must stay lit before the traffic returns to it
 */
public record Timers(
        long helloNanos,
        long deadNanos,
        long retransmitNanos,
        long pacingNanos,
        long lsaRefreshNanos,
        long stateRefreshNanos,
        long setupTimeoutNanos,
        int crankbacks,
        long waitToRestoreNanos) {
    public static final Timers DEFAULTS = new Timers(
            TimeUnit.SECONDS.toNanos(1),
            TimeUnit.SECONDS.toNanos(4),
            TimeUnit.MILLISECONDS.toNanos(500),
            TimeUnit.MILLISECONDS.toNanos(200),
            TimeUnit.MINUTES.toNanos(30),
            TimeUnit.SECONDS.toNanos(30),
            TimeUnit.SECONDS.toNanos(10),
            5,
            TimeUnit.SECONDS.toNanos(1));

    /** How long an acknowledgment waits for company. It must be well below the retransmission interval. */
    public long acknowledgmentNanos() {
        return retransmitNanos / 5;
    }

    public long maxAgeNanos() {
        return 2 * lsaRefreshNanos;
    }

    /** RFC 2205 s3.7 with K = 3: state outlives two lost refreshes in a row. */
    public long stateLifetimeNanos() {
        return stateRefreshNanos / 4 * 21;
    }
}
