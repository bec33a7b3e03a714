package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.BitSet;
import java.util.List;

/**
 * The links that no other route can stand in for, in a direction that they carry.
 *
 * @param links their indexes, in order
 * @param complete false if the search for detours around one-way links ran out of steps, so that there may be more
 */
public record Bridges(List<Integer> links, boolean complete) {
    static Bridges of(Topology topology, AdjacencyArrays undirected, AdjacencyArrays directed) {
        BitSet bridges = ignoringDirection(undirected);
        boolean complete = true;
        if (!directed.symmetric) {
            var detours = new Detours(directed);
            for (int index = 0; index < topology.links().size() && complete; index++) {
                Link link = topology.links().get(index);
                if (!bridges.get(index)) {
                    bridges.set(
                            index,
                            !detours.exists(link.a(), link.b(), index)
                                    || (!link.oneWay() && !detours.exists(link.b(), link.a(), index)));
                }
                complete = detours.steps < Detours.MAX_STEPS;
            }
        }
        return new Bridges(bridges.stream().boxed().toList(), complete);
    }

    /** Tarjan's low points. JGraphT's version recurses, which a long chain of nodes would overflow. */
    private static BitSet ignoringDirection(AdjacencyArrays arcs) {
        var bridges = new BitSet();
        int[] order = new int[arcs.nodes()];
        int[] low = new int[arcs.nodes()];
        int[] entry = new int[arcs.nodes()];
        int[] stack = new int[arcs.nodes()];
        int[] next = arcs.first.clone();
        int visited = 0;
        for (int root = 0; root < arcs.nodes(); root++) {
            int top = order[root] == 0 ? 0 : -1;
            stack[0] = root;
            entry[0] = -1;
            while (top >= 0) {
                int node = stack[top];
                if (order[node] == 0) {
                    order[node] = ++visited;
                    low[node] = visited;
                }
                if (next[node] < arcs.first[node + 1]) {
                    int place = next[node]++;
                    if (order[arcs.head[place]] == 0) {
                        stack[++top] = arcs.head[place];
                        entry[top] = arcs.link[place];
                    } else if (arcs.link[place] != entry[top]) {
                        low[node] = Math.min(low[node], order[arcs.head[place]]);
                    }
                } else if (--top >= 0) {
                    low[stack[top]] = Math.min(low[stack[top]], low[node]);
                    bridges.set(entry[top + 1], low[node] == order[node]);
                }
            }
        }
        return bridges;
    }

    /** Breadth-first searches that stop at their target, which in a mesh is a few hops away. */
    private static final class Detours {
        static final long MAX_STEPS = 200_000_000;

        private final AdjacencyArrays arcs;
        private final int[] queue;
        private final int[] seenIn;
        private int search;
        long steps;

        Detours(AdjacencyArrays arcs) {
            this.arcs = arcs;
            queue = new int[arcs.nodes()];
            seenIn = new int[arcs.nodes()];
        }

        boolean exists(int source, int target, int avoidedLink) {
            seenIn[source] = ++search;
            queue[0] = source;
            int size = 1;
            for (int i = 0; i < size; i++) {
                for (int place = arcs.first[queue[i]]; place < arcs.first[queue[i] + 1]; place++) {
                    int head = arcs.head[place];
                    steps++;
                    if (arcs.link[place] != avoidedLink && seenIn[head] != search) {
                        if (head == target) {
                            return true;
                        }
                        seenIn[head] = search;
                        queue[size++] = head;
                    }
                }
            }
            return false;
        }
    }
}
