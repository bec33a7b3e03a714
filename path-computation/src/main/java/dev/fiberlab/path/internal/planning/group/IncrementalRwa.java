package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.TreeSearch;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network that is lit channel by channel, within a band that widens only when it must. A channel takes the wavelength on
 * which its farthest leaf is nearest (best fit). All wavelengths are flooded at once, as bits, to find it.
 */
final class IncrementalRwa {
    private final Ledger ledger;
    private final NetworkState state;
    private final TreeSearch search;
    private final int widest;
    private final int longestRoute;

    IncrementalRwa(GroupProblem problem, int width, int widest) {
        ledger = new Ledger(problem.topology());
        state = ledger.state();
        search = new TreeSearch(state);
        longestRoute = problem.architecture() == Architecture.OPAQUE ? 1 : state.nodeCount() - 1;
        this.widest = widest;
        ledger.setBand(width);
    }

    /** The band widens before a leaf is let be farther than {@code wantedHops}. Returns null if there is no way at all. */
    @Nullable
    Lightpath light(Bundle bundle, int wantedHops) {
        Lightpath tree = find(bundle, ledger.band() < widest ? wantedHops : longestRoute);
        if (tree == null && ledger.band() < widest) {
            ledger.setBand(ledger.band() + 1);
            tree = find(bundle, longestRoute);
        }
        if (tree == null && ledger.band() < widest) {
            ledger.setBand(widest);
            tree = find(bundle, longestRoute);
        }
        if (tree != null) {
            ledger.reserve(Reservation.pinning(
                    new LightpathAccount(Footprint.of(state.topology(), tree), tree.capacity(), null)));
        }
        return tree;
    }

    private @Nullable Lightpath find(Bundle bundle, int mostHops) {
        Lightpath best = null;
        int limit = Math.min(mostHops, longestRoute);
        for (int word = 0; word * Long.SIZE < ledger.band(); word++) {
            var flood = new Flood(bundle.root(), word);
            long tried = 0;
            for (int hops = 1; hops <= limit && flood.spread(); hops++) {
                long reaching = flood.reachingAll(bundle.leaves());
                Lightpath tree = first(bundle, word, reaching & ~tried);
                tried = reaching;
                if (tree != null) {
                    best = tree;
                    limit = hops - 1;
                }
            }
        }
        return best;
    }

    private @Nullable Lightpath first(Bundle bundle, int word, long wavelengths) {
        for (long left = wavelengths; left != 0; left &= left - 1) {
            Lightpath tree =
                    search.treeOn(word * Long.SIZE + Long.numberOfTrailingZeros(left), bundle.root(), bundle.leaves());
            if (tree != null) {
                return tree;
            }
        }
        return null;
    }

    /** Where 64 of a transmitter's wavelengths may get to. It errs on the optimistic side of converters and splitters. */
    private final class Flood {
        private final int root;
        private final int word;
        private final long[] reached = new long[state.nodeCount()];
        private long[] front = new long[reached.length];

        /** Those of the front that have passed a converter, and so may be on any wavelength by now. */
        private long[] converted = new long[reached.length];

        private final long[] reachedConverted = new long[reached.length];

        Flood(int root, int word) {
            this.root = root;
            this.word = word;
            front[root] = -1;
            reached[root] = -1;
            reachedConverted[root] = -1;
        }

        /** Goes one link farther, and returns whether anything new is reached. */
        boolean spread() {
            long[] nextFront = new long[reached.length];
            long[] nextConverted = new long[reached.length];
            long news = 0;
            for (int node = 0; node < reached.length; node++) {
                if (front[node] == 0) {
                    continue;
                }
                long shifted = node != root && state.conversionRange(node) > 0 ? front[node] : converted[node];
                for (int arc : state.arcsFrom(node)) {
                    int head = state.head(arc);
                    long anyhow = shifted == 0 || state.freeChannels(arc) == 0 ? 0 : shifted & ~reachedConverted[head];
                    long fresh = anyhow | (front[node] & state.freeWavelengths(arc, word) & ~reached[head]);
                    nextConverted[head] |= anyhow;
                    reachedConverted[head] |= anyhow;
                    nextFront[head] |= fresh;
                    reached[head] |= fresh;
                    news |= fresh;
                }
            }
            front = nextFront;
            converted = nextConverted;
            return news != 0;
        }

        long reachingAll(List<Integer> leaves) {
            long all = -1;
            for (int leaf : leaves) {
                all &= reached[leaf];
            }
            return all;
        }
    }
}
