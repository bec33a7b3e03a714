package dev.fiberlab.agent.internal.dataplane;

/**
 * The light at a port.
 *
 * @param lit false if the whole link is cut
 * @param darkFibers otherwise, a bit for each fiber that arrives dark
 */
public record Light(boolean lit, long darkFibers) {
    public static final Light FULL = new Light(true, 0);
    public static final Light NONE = new Light(false, 0);

    public boolean isDark(int fiber) {
        return (dark() & (1L << fiber)) != 0;
    }

    /** A bit for each fiber that is dark now and was not before. */
    public long lostSince(Light before) {
        return dark() & ~before.dark();
    }

    /** Dark wherever either is. */
    public Light darkest(Light other) {
        return lit && other.lit ? new Light(true, darkFibers | other.darkFibers) : NONE;
    }

    private long dark() {
        return lit ? darkFibers : -1L;
    }
}
