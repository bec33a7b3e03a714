package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.pricing.Weights;

/**
 * What routes are ranked by, in one long, so that ranks add and compare as numbers do. From the top: the cost, the new
 * lightpaths, and the fibers crossed. Every step of a search raises the rank.
 */
final class Rank {
    public static final long FIBER = 1;
    public static final long NEW_LIGHTPATH = 1 << 12;
    private static final int COST_SHIFT = 21;
    /** Above the rank of any route, and low enough that a few of them can be added. */
    public static final long UNREACHED = ofCost(Weights.FORBIDDEN);

    private Rank() {}

    public static long ofCost(long cost) {
        return cost << COST_SHIFT;
    }

    static long cost(long rank) {
        return rank >>> COST_SHIFT;
    }
}
