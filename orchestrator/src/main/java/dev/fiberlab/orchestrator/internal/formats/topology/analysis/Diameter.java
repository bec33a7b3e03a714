package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import java.util.Arrays;
import java.util.List;

/**
 * The longest of the shortest paths, over the pairs that have a path. Bounds on each node's eccentricity spare most
 * searches (Takes and Kosters, "Determining the diameter of small world networks", 2011).
 *
 * @param exact false if the searches ran out, which makes {@code length} a lower bound
 */
record Diameter(long length, boolean exact) {
    private static final int SEARCHES_IN_LARGE_NETWORK = 100;

    static Diameter of(AdjacencyArrays arcs, ShortestPaths search, List<int[]> components) {
        int searches = arcs.nodes() <= PathMetrics.MOST_EXACT_NODES ? arcs.nodes() : SEARCHES_IN_LARGE_NETWORK;
        long[] lower = new long[arcs.nodes()];
        long[] upper = new long[arcs.nodes()];
        Arrays.fill(upper, Long.MAX_VALUE);
        long longest = 0;
        for (int[] component : components) {
            for (int turn = 0; turn < searches; turn++) {
                int source = next(component, lower, upper, longest, arcs.symmetric && turn % 2 == 0);
                if (source < 0) {
                    break;
                }
                int[] reached = search.from(source);
                long eccentricity = search.farthest();
                longest = Math.max(longest, eccentricity);
                upper[source] = eccentricity;
                for (int node : reached) {
                    long distance = search.distance(node);
                    lower[node] = Math.max(lower[node], Math.max(distance, eccentricity - distance));
                    // With one-way links the way back may be longer, so the lower figure is only a hint, too.
                    if (arcs.symmetric) {
                        upper[node] = Math.min(upper[node], eccentricity + distance);
                    }
                }
            }
        }
        return new Diameter(longest, Arrays.stream(upper).max().orElse(0) <= longest);
    }

    /** The most central or most remote node that may still end a longer path, or -1 if none may. */
    private static int next(int[] component, long[] lower, long[] upper, long longest, boolean central) {
        int best = -1;
        boolean open = false;
        for (int node : component) {
            open |= upper[node] > longest;
            // A central node tightens the bounds of many others, even if it cannot end a longer path itself.
            boolean useful = upper[node] > (central ? lower[node] : longest);
            if (useful && (best < 0 || (central ? lower[node] < lower[best] : lower[node] > lower[best]))) {
                best = node;
            }
        }
        return open ? best : -1;
    }
}
