package dev.fiberlab.agent.internal.host.transport;

import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;

/**
 * What a control channel does to each packet, besides the delay of its fiber.
 *
 * @param loss the chance that it is lost
 * @param duplication the chance that it arrives twice
 * @param reordering the chance that it is held back for a random time, so that later ones pass it
 */
public record ChannelImpairment(double loss, long delayNanos, double duplication, double reordering) {
    public static final ChannelImpairment NONE = new ChannelImpairment(0, 0, 0, 0);
    public static final ChannelImpairment SILENCE = new ChannelImpairment(1, 0, 0, 0);
    private static final long LONGEST_HOLD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** Both at once. */
    public ChannelImpairment and(ChannelImpairment other) {
        return new ChannelImpairment(
                either(loss, other.loss),
                delayNanos + other.delayNanos,
                either(duplication, other.duplication),
                either(reordering, other.reordering));
    }

    private static double either(double a, double b) {
        return 1 - (1 - a) * (1 - b);
    }

    public boolean isSilence() {
        return loss >= 1;
    }

    /** Gives the extra delay of each copy that arrives. */
    void forEachCopy(RandomGenerator random, LongConsumer delays) {
        int copies = random.nextDouble() < loss ? 0 : random.nextDouble() < duplication ? 2 : 1;
        for (int copy = 0; copy < copies; copy++) {
            delays.accept(delayNanos + (random.nextDouble() < reordering ? random.nextLong(LONGEST_HOLD_NANOS) : 0));
        }
    }
}
