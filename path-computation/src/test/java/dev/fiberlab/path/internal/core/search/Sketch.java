package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A small network for an example. Nodes are numbers, and the n-th link has the arcs 2n and 2n + 1. */
final class Sketch {
    static final int CAPACITY = 16;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<Integer, List<Integer>> onlyFree = new HashMap<>();
    private final int wavelengths;

    Sketch(int nodeCount, int wavelengths) {
        this.wavelengths = wavelengths;
        for (int i = 0; i < nodeCount; i++) {
            nodes.add(new Node("n" + i, null, Conversion.NONE, Node.UNLIMITED, true));
        }
    }

    Sketch node(int node, Conversion conversion, int transceivers) {
        nodes.set(node, new Node("n" + node, null, conversion, transceivers, true));
        return this;
    }

    /** Takes all transceivers from these nodes, so that light can only pass through. */
    Sketch transit(int... passed) {
        for (int node : passed) {
            node(node, nodes.get(node).conversion(), 0);
        }
        return this;
    }

    /** If wavelengths are named, only they are free from a to b. */
    Sketch link(int a, int b, double km, Integer... free) {
        if (free.length > 0) {
            onlyFree.put(2 * links.size(), List.of(free));
        }
        return bundle(a, b, km, wavelengths, 1, false);
    }

    Sketch bundle(int a, int b, double km, int width, int fibers, boolean oneWay) {
        links.add(new Link("l" + links.size(), a, b, km, width, fibers, List.of(), oneWay));
        return this;
    }

    NetworkState state() {
        NetworkState state = new NetworkState(new Topology("sketch", CAPACITY, nodes, links));
        onlyFree.forEach((arc, free) -> IntStream.range(0, wavelengths)
                .forEach(wavelength -> Preset.setChannelFree(state, arc, 0, wavelength, free.contains(wavelength))));
        return state;
    }

    /** Adds a lightpath on one wavelength of these arcs, and takes its channels. */
    static int lit(NetworkState state, int freeCapacity, int wavelength, int... arcs) {
        List<Hop> hops = Arrays.stream(arcs)
                .mapToObj(arc -> state.topology().hop(arc, 0, wavelength))
                .toList();
        hops.forEach(hop -> Preset.setChannelFree(state, state.topology().arc(hop), 0, wavelength, false));
        return Preset.addLightpath(state, hops, freeCapacity);
    }

    static List<Integer> lightpaths(RouteBuffer route) {
        return IntStream.range(0, route.segmentCount())
                .mapToObj(route::lightpath)
                .toList();
    }

    static List<Integer> arcs(NetworkState state, List<Hop> hops) {
        return hops.stream().map(state.topology()::arc).toList();
    }

    static List<Integer> wavelengths(List<Hop> hops) {
        return hops.stream().map(Hop::wavelength).toList();
    }
}
