package dev.fiberlab.path.internal.groupplan;

import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.tree.TreeSearch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the planners look up in a topology. Immutable. */
public final class FiberMap {
    static final int UNREACHABLE = 1 << 20;

    final Topology topology;

    /** For each node, the channels to each of its neighbors, over all links and fibers. */
    final List<SortedMap<Integer, Integer>> channelsTo = new ArrayList<>();

    final int[] fibersOut;
    final int[] fibersIn;
    private final int[][] hops;

    public FiberMap(Topology topology) {
        this.topology = topology;
        int nodes = topology.nodes().size();
        fibersOut = new int[nodes];
        fibersIn = new int[nodes];
        topology.nodes().forEach(node -> channelsTo.add(new TreeMap<>()));
        IntStream.range(0, topology.arcLimit()).filter(topology::hasArc).forEach(arc -> {
            Link link = topology.links().get(Topology.linkOf(arc));
            channelsTo
                    .get(topology.from(arc))
                    .merge(topology.to(arc), link.fibers() * link.wavelengths(), Integer::sum);
            fibersOut[topology.from(arc)] += link.fibers();
            fibersIn[topology.to(arc)] += link.fibers();
        });
        hops = new int[nodes][];
        Arrays.setAll(
                hops,
                from -> distances(nodes, from, node -> channelsTo.get(node).keySet()));
    }

    int hops(int from, int to) {
        return hops[from][to];
    }

    /** Whether a tree is found while the network is dark. */
    boolean allowsTree(int root, List<Integer> leaves) {
        return topology.nodes().stream().allMatch(Node::splitting)
                || new TreeSearch(new NetworkState(topology)).tree(root, leaves) != null;
    }

    /** The fewest steps to each node of any directed graph. */
    static int[] distances(int nodes, int from, IntFunction<? extends Iterable<Integer>> successors) {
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
}
