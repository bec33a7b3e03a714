package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;

/** The paths of fewest links from one node to all others. Ties go to the links that the network lists first. */
final class ShortestTree {
    private final NetworkState state;
    private final int root;
    private final int[] arcInto;
    private final int[] depths;

    ShortestTree(NetworkState state, int root) {
        this.state = state;
        this.root = root;
        arcInto = new int[state.nodeCount()];
        depths = new int[state.nodeCount()];
        Arrays.fill(depths, Integer.MAX_VALUE);
        depths[root] = 0;
        Queue<Integer> queue = new ArrayDeque<>(List.of(root));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (int arc : state.arcsFrom(node)) {
                int head = state.head(arc);
                if (!reaches(head)) {
                    depths[head] = depths[node] + 1;
                    arcInto[head] = arc;
                    queue.add(head);
                }
            }
        }
    }

    boolean reaches(int node) {
        return depths[node] != Integer.MAX_VALUE;
    }

    /** {@link Integer#MAX_VALUE} for a node out of reach. */
    int depth(int node) {
        return depths[node];
    }

    int arcInto(int node) {
        return arcInto[node];
    }

    int parent(int node) {
        return state.tail(arcInto[node]);
    }

    /** The nodes from the root to one in reach, with both ends. */
    int[] path(int target) {
        int[] path = new int[depths[target] + 1];
        for (int node = target; node != root; node = parent(node)) {
            path[depths[node]] = node;
        }
        path[0] = root;
        return path;
    }
}
