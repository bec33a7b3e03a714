package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lit lightpaths and light-trees of a ledger, by their ends. Those with the same ends pool their room. */
final class LitChannels {
    /** A lightpath or a light-tree. It is listed for as long as it is lit. */
    final class ChannelAccount extends LightpathAccount {
        final Lightpath tree;
        private final List<Integer> leaves;
        private boolean listed;

        /** The leaves are in rising order. */
        ChannelAccount(Lightpath tree, List<Integer> leaves) {
            super(Footprint.of(state.topology(), tree), tree.capacity(), null);
            this.tree = tree;
            this.leaves = leaves;
        }

        /** Groups look channels up by their ends, and never search them. */
        @Override
        protected boolean isOffered() {
            return false;
        }

        @Override
        protected void updated() {
            if (listed == isLit()) {
                return;
            }
            listed = isLit();
            Map<List<Integer>, List<ChannelAccount>> fromRoot = pools.get(tree.source());
            List<ChannelAccount> pool = fromRoot.computeIfAbsent(leaves, unused -> new ArrayList<>());
            if (listed) {
                pool.add(this);
            } else if (pool.remove(this) && pool.isEmpty()) {
                fromRoot.remove(leaves);
            }
        }
    }

    private final NetworkState state;

    /** By root and then by leaves, oldest first. No list is empty. */
    private final List<Map<List<Integer>, List<ChannelAccount>>> pools = new ArrayList<>();

    LitChannels(NetworkState state) {
        this.state = state;
        for (int node = 0; node < state.nodeCount(); node++) {
            pools.add(new HashMap<>());
        }
    }

    /** The leaves are in rising order. */
    List<ChannelAccount> between(int root, List<Integer> leaves) {
        return pools.get(root).getOrDefault(leaves, List.of());
    }

    long room(int source, int target) {
        long units = 0;
        for (ChannelAccount channel : between(source, List.of(target))) {
            units += channel.freeUnits();
        }
        return units;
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
