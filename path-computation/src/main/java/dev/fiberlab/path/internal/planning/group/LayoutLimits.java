package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What holds for every layout of the same groups, whatever its routes and wavelengths. */
public final class LayoutLimits {
    private final Topology topology;
    private final Architecture architecture;
    private final List<Map<Integer, Long>> channelsTo = new ArrayList<>();
    private final Map<Integer, int[]> hopsBySource = new HashMap<>();
    private final long[] channelsOut;
    private final long[] channelsIn;
    private final long[] leastTransmitters;
    private final long[] leastReceivers;
    private final long leastTransceivers;

    public LayoutLimits(Layout layout) {
        topology = layout.problem().topology();
        architecture = layout.problem().architecture();
        int nodes = topology.nodes().size();
        channelsOut = new long[nodes];
        channelsIn = new long[nodes];

        for (int node = 0; node < nodes; node++) {
            channelsTo.add(new HashMap<>());
        }
        for (int arc : topology.arcs().toArray()) {
            long channels = topology.linkAlong(arc).channels();
            channelsTo.get(topology.from(arc)).merge(topology.to(arc), channels, Long::sum);
            channelsOut[topology.from(arc)] += channels;
            channelsIn[topology.to(arc)] += channels;
        }
        List<Group> groups = layout.problem().groupsAt(layout.flows().keySet());
        leastTransmitters = GroupBounds.channelsAt(topology, groups, Group::rate);
        leastReceivers = GroupBounds.channelsAt(topology, groups, Group::unitsIn);
        leastTransceivers =
                GroupBounds.fewestTransceivers(layout.problem(), layout.flows().keySet());
    }

    /** The most lightpaths from one node to another: 0 if the architecture or the network allows none. */
    public long mostLightpaths(int from, int to) {
        if (architecture == Architecture.OPAQUE) {
            return channelsTo.get(from).getOrDefault(to, 0L);
        }
        int[] hops = hopsBySource.computeIfAbsent(
                from,
                unused -> GraphWalks.distances(
                        channelsTo.size(), from, node -> channelsTo.get(node).keySet()));
        boolean joined = from != to && hops[to] != GraphWalks.UNREACHABLE;
        return joined ? Math.min(mostTransmitters(from), mostReceivers(to)) : 0;
    }

    public long mostChannels(Bundle bundle) {
        return bundle.leaves().stream()
                .mapToLong(leaf -> mostLightpaths(bundle.root(), leaf))
                .min()
                .orElse(0);
    }

    public long mostTransmitters(int node) {
        return Math.min(topology.nodes().get(node).transceivers(), channelsOut[node]);
    }

    public long mostReceivers(int node) {
        return Math.min(topology.nodes().get(node).transceivers(), channelsIn[node]);
    }

    public long leastTransmitters(int node) {
        return leastTransmitters[node];
    }

    /** A term of bound 5.1. Coding does not lower it. */
    public long leastReceivers(int node) {
        return leastReceivers[node];
    }

    public long leastTransceivers() {
        return leastTransceivers;
    }

    public long channelsFor(long units) {
        return GroupBounds.channels(units, topology.roomInNewLightpath());
    }
}
