package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import dev.fiberlab.path.internal.core.multicast.TreeSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the planners look up in a topology. Immutable. */
public final class FiberDistances {

    final Topology topology;

    /** For each node, the channels to each of its neighbors, over all links and fibers. */
    final List<SortedMap<Integer, Integer>> channelsTo = new ArrayList<>();

    final int[] fibersOut;
    final int[] fibersIn;
    private final int[][] hops;

    public FiberDistances(Topology topology) {
        this.topology = topology;
        int nodes = topology.nodes().size();
        fibersOut = new int[nodes];
        fibersIn = new int[nodes];
        topology.nodes().forEach(node -> channelsTo.add(new TreeMap<>()));
        topology.arcs().forEach(arc -> {
            Link link = topology.linkAlong(arc);
            channelsTo.get(topology.from(arc)).merge(topology.to(arc), link.channels(), Integer::sum);
            fibersOut[topology.from(arc)] += link.fibers();
            fibersIn[topology.to(arc)] += link.fibers();
        });
        hops = new int[nodes][];
        Arrays.setAll(
                hops,
                from -> GraphWalks.distances(
                        nodes, from, node -> channelsTo.get(node).keySet()));
    }

    int hops(int from, int to) {
        return hops[from][to];
    }

    /** Whether a tree is found while the network is dark. */
    boolean allowsTree(int root, List<Integer> leaves) {
        return topology.nodes().stream().allMatch(Node::splitting)
                || new TreeSearch(new NetworkState(topology)).tree(root, leaves) != null;
    }
}
