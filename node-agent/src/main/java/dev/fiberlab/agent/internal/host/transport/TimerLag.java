package dev.fiberlab.agent.internal.host.transport;

/** How late timers ran because their thread was busy. Every modeled delay is too long by this much. */
public record TimerLag(long count, long totalNanos, long maxNanos) {
    public static final TimerLag NONE = new TimerLag(0, 0, 0);

    public long meanNanos() {
        return totalNanos / Math.max(1, count);
    }

    public TimerLag plus(TimerLag other) {
        return new TimerLag(count + other.count, totalNanos + other.totalNanos, Math.max(maxNanos, other.maxNanos));
    }
}
