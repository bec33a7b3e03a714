package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The arcs that leave each node, in arrays, since searches over JGraphT's maps take many times as long. Those of node
 * {@code n} are at the places from {@code first[n]} up to {@code first[n + 1]}.
 */
final class AdjacencyArrays {
    final int[] first;
    final int[] head;
    final int[] link;
    /** Whether every arc has an opposite. */
    final boolean symmetric;

    private AdjacencyArrays(Topology topology, boolean directed) {
        int[] arcs = IntStream.range(0, topology.arcLimit())
                .filter(arc -> !directed || topology.hasArc(arc))
                .toArray();
        symmetric = arcs.length == topology.arcLimit();
        first = new int[topology.nodes().size() + 1];
        for (int arc : arcs) {
            first[topology.from(arc) + 1]++;
        }
        for (int node = 1; node < first.length; node++) {
            first[node] += first[node - 1];
        }
        head = new int[arcs.length];
        link = new int[arcs.length];
        int[] free = first.clone();
        for (int arc : arcs) {
            int place = free[topology.from(arc)]++;
            head[place] = topology.to(arc);
            link[place] = Topology.linkOf(arc);
        }
    }

    static AdjacencyArrays directed(Topology topology) {
        return new AdjacencyArrays(topology, true);
    }

    static AdjacencyArrays undirected(Topology topology) {
        return new AdjacencyArrays(topology, false);
    }

    int nodes() {
        return first.length - 1;
    }

    int degree(int node) {
        return first[node + 1] - first[node];
    }

    /** The nodes of each connected part, for arcs that are symmetric. */
    List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        var search = ShortestPaths.inHops(this);
        boolean[] placed = new boolean[nodes()];
        for (int node = 0; node < placed.length; node++) {
            if (!placed[node]) {
                int[] component = search.from(node);
                for (int member : component) {
                    placed[member] = true;
                }
                components.add(component);
            }
        }
        return components;
    }
}
