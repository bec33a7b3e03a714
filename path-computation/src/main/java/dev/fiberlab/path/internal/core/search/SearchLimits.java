package dev.fiberlab.path.internal.core.search;

/**
 * How much of the graph CGSP looks at.
 *
 * @param k the arriving paths that are kept at each physical vertex
 * @param pruning whether a dominated path is dropped
 * @param regeneration whether a route may pass a physical vertex twice, as it does to end one new lightpath and start the next
 */
public record SearchLimits(int k, boolean pruning, boolean regeneration) {
    public SearchLimits {
        if (k < 1) {
            throw new IllegalArgumentException("k must be at least 1, but is " + k);
        }
    }

    public static SearchLimits of(int k) {
        return new SearchLimits(k, true, true);
    }
}
