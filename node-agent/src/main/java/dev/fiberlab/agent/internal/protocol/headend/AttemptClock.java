package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.management.AttemptTimes;

/** Times one setup or outage at the head end, and splits it into computation, signaling and switching (RFC 4427 s5). */
final class AttemptClock {
    private long startedAtNanos;
    private long stateAtNanos;
    private long computationNanos;
    private long signalingNanos;
    /** The length of the state that ended last. */
    private long lastNanos;

    void start(long nowNanos) {
        startedAtNanos = nowNanos;
        stateAtNanos = nowNanos;
        computationNanos = 0;
        signalingNanos = 0;
    }

    void endState(TunnelLsp.State state, long nowNanos) {
        lastNanos = nowNanos - stateAtNanos;
        stateAtNanos = nowNanos;
        if (state == TunnelLsp.State.COMPUTING) {
            computationNanos += lastNanos;
        } else if (state == TunnelLsp.State.SIGNALING) {
            signalingNanos += lastNanos;
        }
    }

    long sinceStart(long nowNanos) {
        return nowNanos - startedAtNanos;
    }

    long inState(long nowNanos) {
        return nowNanos - stateAtNanos;
    }

    /** Once the last Resv has ended the signaling. A lightpath may have begun to settle before the connection joined it. */
    AttemptTimes times(long switchingNanos) {
        long waitedNanos = Math.min(switchingNanos, lastNanos);
        return new AttemptTimes(computationNanos, signalingNanos - waitedNanos, waitedNanos);
    }
}
