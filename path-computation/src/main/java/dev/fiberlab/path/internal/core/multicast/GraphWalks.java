package dev.fiberlab.path.internal.core.multicast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Searches over any directed graph of nodes, be its edges links or lightpaths. */
public final class GraphWalks {
    public static final int UNREACHABLE = 1 << 20;

    private GraphWalks() {}

    /** The fewest steps to each node, or {@link #UNREACHABLE}. */
    public static int[] distances(int nodes, int from, IntFunction<? extends Iterable<Integer>> successors) {
        int[] distances = new int[nodes];
        Arrays.fill(distances, UNREACHABLE);
        distances[from] = 0;
        Queue<Integer> queue = new ArrayDeque<>(List.of(from));
        for (Integer node = queue.poll(); node != null; node = queue.poll()) {
            for (int next : successors.apply(node)) {
                if (distances[next] == UNREACHABLE) {
                    distances[next] = distances[node] + 1;
                    queue.add(next);
                }
            }
        }
        return distances;
    }

    /** Starts at the first node. The earlier node wins a tie. */
    public static List<Integer> nearestNeighborTour(List<Integer> nodes, IntFunction<IntUnaryOperator> distancesFrom) {
        List<Integer> left = new ArrayList<>(nodes);
        List<Integer> tour = new ArrayList<>();
        while (!left.isEmpty()) {
            IntUnaryOperator distance =
                    tour.isEmpty() || left.size() == 1 ? any -> 0 : distancesFrom.apply(tour.get(tour.size() - 1));
            Integer next = Collections.min(left, Comparator.comparingInt(distance::applyAsInt));
            left.remove(next);
            tour.add(next);
        }
        return tour;
    }
}
