package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;

/**
 * How far apart a network's nodes are, and where one cut parts them. Routes follow the direction of one-way links.
 *
 * @param diameterExact false if either diameter is only a lower bound
 */
public record Reachability(double diameterKm, long diameterHops, boolean diameterExact, Bridges bridges) {
    public static Reachability of(Topology topology) {
        AdjacencyArrays undirected = AdjacencyArrays.undirected(topology);
        AdjacencyArrays arcs = AdjacencyArrays.directed(topology);
        List<int[]> components = undirected.components();
        Diameter meters = Diameter.of(arcs, ShortestPaths.inMeters(arcs, topology), components);
        Diameter hops = Diameter.of(arcs, ShortestPaths.inHops(arcs), components);
        return new Reachability(
                meters.length() / 1000.0,
                hops.length(),
                meters.exact() && hops.exact(),
                Bridges.of(topology, undirected, arcs));
    }
}
