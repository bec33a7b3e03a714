package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Small networks that mix every feature. Few wavelengths are free, and those lie at the edges of 64-bit words. */
final class RandomNetwork {
    static final List<Conversion> ANY_CONVERSION =
            List.of(Conversion.NONE, Conversion.NONE, Conversion.FULL, new Conversion(1), new Conversion(63));
    private static final List<Integer> WIDTHS = List.of(1, 2, 64, 65, 65, 129, 129, 130, Link.MAX_WAVELENGTHS);
    private static final List<Integer> USABLE = List.of(0, 1, 63, 64, 128, 1023);

    private RandomNetwork() {}

    static NetworkState create(Random random, List<Conversion> conversions) {
        return create(random, conversions, WIDTHS);
    }

    /** For the layered graph, which grows with the band. */
    static NetworkState narrow(Random random, List<Conversion> conversions) {
        return create(random, conversions, List.of(1, 2, 2, 2, 2, 2, 2, 3, 65));
    }

    private static NetworkState create(Random random, List<Conversion> conversions, List<Integer> widths) {
        int nodeCount = 3 + random.nextInt(4);
        Sketch sketch = new Sketch(nodeCount, 1);
        for (int node = 0; node < nodeCount; node++) {
            sketch.node(
                    node, pick(random, conversions), pick(random, List.of(0, 1, 2, 3, Node.UNLIMITED, Node.UNLIMITED)));
        }
        for (int link = nodeCount + random.nextInt(5); link > 0; link--) {
            int a = link % nodeCount;
            sketch.bundle(
                    a,
                    other(random, nodeCount, a),
                    random.nextInt(4),
                    pick(random, widths),
                    1 + random.nextInt(2),
                    random.nextInt(5) == 0);
        }
        NetworkState state = sketch.state();
        for (Hop channel : channels(state.topology())) {
            Preset.setChannelFree(
                    state,
                    state.topology().arc(channel),
                    channel.fiber(),
                    channel.wavelength(),
                    USABLE.contains(channel.wavelength()) && random.nextInt(5) < 2);
        }
        Preset.setArcUp(state, random.nextInt(state.topology().arcLimit()), false);
        return state;
    }

    static List<Hop> channels(Topology topology) {
        List<Hop> channels = new ArrayList<>();
        for (int arc = 0; arc < topology.arcLimit(); arc++) {
            Link link = topology.links().get(Topology.linkOf(arc));
            for (int fiber = 0; topology.hasArc(arc) && fiber < link.fibers(); fiber++) {
                for (int wavelength = 0; wavelength < link.wavelengths(); wavelength++) {
                    channels.add(topology.hop(arc, fiber, wavelength));
                }
            }
        }
        return channels;
    }

    static int other(Random random, int nodeCount, int node) {
        return (node + 1 + random.nextInt(nodeCount - 1)) % nodeCount;
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
