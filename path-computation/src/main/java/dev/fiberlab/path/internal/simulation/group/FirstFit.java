package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.multicast.TreeSearch;
import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a new channel on the shortest paths to its leaves, with the lowest wavelengths that work. It leaves the state unchanged. */
final class FirstFit {
    /** Exactly one of the two is there. */
    record Fit(@Nullable Lightpath tree, @Nullable BlockCause cause) {}

    private final NetworkState state;
    private final Map<Integer, ShortestTree> trees = new HashMap<>();

    FirstFit(NetworkState state) {
        this.state = state;
    }

    ShortestTree from(int root) {
        return trees.computeIfAbsent(root, unused -> new ShortestTree(state, root));
    }

    /** Every leaf must be in reach. */
    Fit fit(int root, List<Integer> leaves) {
        if (state.freeTransmitters(root) == 0) {
            return new Fit(null, BlockCause.NO_TRANSMITTER);
        }
        ShortestTree paths = from(root);
        int[] outputs = new int[state.nodeCount()];
        List<Integer> fed = new ArrayList<>();
        for (int leaf : leaves) {
            if (state.freeReceivers(leaf) == 0) {
                return new Fit(null, BlockCause.NO_RECEIVER);
            }
            // A drop counts as an output. Each node is listed after the one that feeds it.
            int place = fed.size();
            for (int node = leaf; outputs[node]++ == 0 && node != root; node = paths.parent(node)) {
                fed.add(place, node);
            }
        }
        if (!canSplit(outputs)) {
            Lightpath detour = new TreeSearch(state).tree(root, leaves);
            return new Fit(detour, detour == null ? BlockCause.NO_LIGHT_TREE : null);
        }
        BitSet[] usable = usable(root, fed);
        if (usable[root].isEmpty()) {
            boolean full = fed.stream().anyMatch(node -> state.freeChannels(paths.arcInto(node)) == 0);
            return new Fit(null, full ? BlockCause.NO_WAVELENGTH : BlockCause.WAVELENGTH_CONTINUITY);
        }
        return new Fit(assign(root, leaves, fed, usable), null);
    }

    private boolean canSplit(int[] outputs) {
        for (int node = 0; node < outputs.length; node++) {
            if (outputs[node] > 1 && !state.topology().nodes().get(node).splitting()) {
                return false;
            }
        }
        return true;
    }

    /** For each node of the tree, the wavelengths on which light can come to it and go on to all the leaves beyond. */
    private BitSet[] usable(int root, List<Integer> fed) {
        ShortestTree paths = from(root);
        BitSet[] usable = new BitSet[state.nodeCount()];
        usable[root] = new BitSet();
        usable[root].set(0, state.bandWidth());
        long[] words = new long[(state.bandWidth() + Long.SIZE - 1) / Long.SIZE];
        for (int node : fed) {
            Arrays.setAll(words, word -> state.freeWavelengths(paths.arcInto(node), word));
            usable[node] = BitSet.valueOf(words);
        }
        for (int i = fed.size() - 1; i >= 0; i--) {
            int parent = paths.parent(fed.get(i));
            usable[parent].and(widened(usable[fed.get(i)], range(parent, root)));
        }
        return usable;
    }

    private Lightpath assign(int root, List<Integer> leaves, List<Integer> fed, BitSet[] usable) {
        ShortestTree paths = from(root);
        Hop[] hopInto = new Hop[state.nodeCount()];
        for (int node : fed) {
            int parent = paths.parent(node);
            int coming = parent == root ? usable[root].nextSetBit(0) : hopInto[parent].wavelength();
            int wavelength = usable[node].nextSetBit(Math.max(0, coming - range(parent, root)));
            int arc = paths.arcInto(node);
            hopInto[node] = state.topology()
                    .hop(arc, Long.numberOfTrailingZeros(state.freeFibers(arc, wavelength)), wavelength);
        }
        List<List<Hop>> branches = new ArrayList<>();
        for (int leaf : leaves) {
            Hop[] branch = new Hop[paths.depth(leaf)];
            for (int node = leaf; node != root; node = paths.parent(node)) {
                branch[paths.depth(node) - 1] = hopInto[node];
            }
            branches.add(List.of(branch));
        }
        return state.topology().lightTree(branches);
    }

    /** A transmitter has one wavelength. */
    private int range(int node, int root) {
        return node == root ? 0 : state.conversionRange(node);
    }

    private BitSet widened(BitSet wavelengths, int range) {
        if (range == 0) {
            return wavelengths;
        }
        var near = new BitSet();
        wavelengths.stream()
                .forEach(wavelength ->
                        near.set(Math.max(0, wavelength - range), Math.min(state.bandWidth(), wavelength + range + 1)));
        return near;
    }
}
