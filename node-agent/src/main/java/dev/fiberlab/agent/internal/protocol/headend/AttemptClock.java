package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.model.management.AttemptTimes;

/** Times one setup or outage at the head end, and splits it into computation, signaling and switching (RFC 4427 s5). */
final class AttemptClock {
    private long startedAtNanos;
    private long phaseAtNanos;
    private long computationNanos;
    private long signalingNanos;
    /** The length of the phase that ended last. */
    private long lastNanos;

    void start(long nowNanos) {
        startedAtNanos = nowNanos;
        phaseAtNanos = nowNanos;
        computationNanos = 0;
        signalingNanos = 0;
    }

    void endPhase(TunnelLsp.Phase phase, long nowNanos) {
        lastNanos = nowNanos - phaseAtNanos;
        phaseAtNanos = nowNanos;
        if (phase == TunnelLsp.Phase.COMPUTING) {
            computationNanos += lastNanos;
        } else if (phase == TunnelLsp.Phase.SIGNALING) {
            signalingNanos += lastNanos;
        }
    }

    long sinceStart(long nowNanos) {
        return nowNanos - startedAtNanos;
    }

    long inPhase(long nowNanos) {
        return nowNanos - phaseAtNanos;
    }

    /** Once the last Resv has ended the signaling. A lightpath may have begun to settle before the connection joined it. */
    AttemptTimes times(long switchingNanos) {
        long waitedNanos = Math.min(switchingNanos, lastNanos);
        return new AttemptTimes(computationNanos, signalingNanos - waitedNanos, waitedNanos);
    }
}
