package dev.fiberlab.agent.internal.model.management;

/**
 * How a head end spent the time until a path came up.
 *
 * @param computationNanos from each request to the PCE until its reply
 * @param signalingNanos from each Path until its Resv or error, less the switching
 */
public record AttemptTimes(long computationNanos, long signalingNanos, long switchingNanos) {
    public static final AttemptTimes NONE = new AttemptTimes(0, 0, 0);

    public AttemptTimes withSwitching(long nanos) {
        return new AttemptTimes(computationNanos, signalingNanos, nanos);
    }
}
