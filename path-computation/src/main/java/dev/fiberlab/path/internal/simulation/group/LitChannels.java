package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lit channels, and the state from which they take wavelengths and transceivers. Those with the same ends pool their room. */
final class LitChannels {
    private final NetworkState state;

    /** By root and then by leaves, oldest first. No list is empty. */
    private final List<Map<List<Integer>, List<Channel>>> pools = new ArrayList<>();

    LitChannels(NetworkState state) {
        this.state = state;
        for (int node = 0; node < state.nodeCount(); node++) {
            pools.add(new HashMap<>());
        }
    }

    /** The leaves are in rising order. */
    List<Channel> between(int root, List<Integer> leaves) {
        return pools.get(root).getOrDefault(leaves, List.of());
    }

    long room(int source, int target) {
        long units = 0;
        for (Channel channel : between(source, List.of(target))) {
            units += channel.freeUnits;
        }
        return units;
    }

    Channel light(Lightpath tree, List<Integer> leaves) {
        var channel = new Channel(tree, leaves, state.topology().capacity());
        setLit(tree, true);
        pools.get(tree.source())
                .computeIfAbsent(leaves, unused -> new ArrayList<>())
                .add(channel);
        return channel;
    }

    /** A channel that falls empty goes dark. */
    void giveBack(Channel channel, int units) {
        channel.freeUnits += units;
        if (channel.freeUnits == state.topology().capacity()) {
            setLit(channel.tree, false);
            List<Channel> pool = between(channel.tree.source(), channel.leaves);
            pool.remove(channel);
            if (pool.isEmpty()) {
                pools.get(channel.tree.source()).remove(channel.leaves);
            }
        }
    }

    private void setLit(Lightpath tree, boolean lit) {
        int change = lit ? -1 : 1;
        tree.hops().forEach(hop -> state.setChannelFree(state.pack(hop), !lit));
        state.setFreeTransmitters(tree.source(), state.freeTransmitters(tree.source()) + change);
        tree.leaves().forEach(leaf -> state.setFreeReceivers(leaf, state.freeReceivers(leaf) + change));
    }

    /** Transmitters and receivers together. */
    long transceiversInUse(int node) {
        return 2L * state.topology().nodes().get(node).transceivers()
                - state.freeTransmitters(node)
                - state.freeReceivers(node);
    }

    /** For each node, the fewest channels that lead to it, full or not, or else {@link GraphWalks#UNREACHABLE}. */
    int[] logicalHopsFrom(int source) {
        return GraphWalks.distances(
                state.nodeCount(),
                source,
                node -> pools.get(node).keySet().stream().flatMap(List::stream).toList());
    }
}
