package dev.fiberlab.agent.internal.transport;

/** How late timers ran because their thread was busy. Every modeled delay is too long by this much. */
public record TimerLag(long meanNanos, long maxNanos) {
    public static final TimerLag NONE = new TimerLag(0, 0);
}
