package dev.fiberlab.path.internal.core.multicast;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Routes light-trees and assigns their wavelengths, by joining the nearest leaf to the tree again and again (Takahashi
 * and Matsuyama). Light is split, or dropped and sent on, only at a node that can split it. A transmitter has one
 * wavelength: the lowest from which all the leaves can be reached. It leaves the state unchanged. Not thread-safe.
 */
public final class TreeSearch {
    /** Light at a node, and how it came there. */
    private record Step(
            int node,
            int wavelength,
            @Nullable Step before,
            @Nullable Hop hop) {
        List<Hop> hops() {
            List<Hop> hops = new ArrayList<>();
            for (Step step = this; step != null && step.hop != null; step = step.before) {
                hops.add(step.hop);
            }
            Collections.reverse(hops);
            return hops;
        }

        boolean passes(int other) {
            return node == other || (before != null && before.passes(other));
        }
    }

    private final NetworkState state;
    private final BitSet reached = new BitSet();

    public TreeSearch(NetworkState state) {
        this.state = state;
    }

    /** One that reaches every leaf from one transmitter, if the transceivers are free and such a tree is found. */
    public @Nullable Lightpath tree(int root, Collection<Integer> leaves) {
        if (state.freeTransmitters(root) == 0 || leaves.stream().anyMatch(leaf -> state.freeReceivers(leaf) == 0)) {
            return null;
        }
        for (int wavelength = 0; wavelength < state.bandWidth(); wavelength++) {
            Lightpath tree = treeOn(wavelength, root, leaves);
            if (tree != null) {
                return tree;
            }
        }
        return null;
    }

    /** The same, with the transmitter on this wavelength, and whether or not the transceivers are free. */
    public @Nullable Lightpath treeOn(int wavelength, int root, Collection<Integer> leaves) {
        List<List<Hop>> branches = grow(root, wavelength, leaves);
        return branches.size() == leaves.size() ? state.topology().lightTree(branches) : null;
    }

    /** The first branch of a new tree, on the wavelength that leaves the most of the tree's other leaves in reach. Empty if there is none. */
    public List<Hop> trunk(int root, int leaf, Collection<Integer> allLeaves) {
        List<Hop> best = List.of();
        int mostLeaves = -1;
        for (int wavelength = 0; wavelength < state.bandWidth() && mostLeaves < allLeaves.size(); wavelength++) {
            List<Hop> trunk = nearest(List.of(new Step(root, wavelength, null, null)), new BitSet(), Set.of(leaf));
            int leaves =
                    trunk.isEmpty() ? -1 : grow(root, wavelength, allLeaves).size();
            if (leaves > mostLeaves) {
                best = trunk;
                mostLeaves = leaves;
            }
        }
        return best;
    }

    /** A branch from the root to one of the leaves that adds the fewest channels to the tree. Empty if there is none. */
    public List<Hop> graft(int root, List<List<Hop>> branches, Set<Integer> leaves) {
        Map<Integer, Step> onTree = new LinkedHashMap<>();
        for (List<Hop> branch : branches) {
            Step step = new Step(root, branch.get(0).wavelength(), null, null);
            onTree.putIfAbsent(root, step);
            for (Hop hop : branch) {
                step = new Step(hop.to(), hop.wavelength(), step, hop);
                onTree.putIfAbsent(step.node(), step);
            }
        }
        var closed = new BitSet();
        onTree.keySet().forEach(closed::set);
        return nearest(
                onTree.values().stream()
                        .filter(step ->
                                state.topology().nodes().get(step.node()).splitting())
                        .toList(),
                closed,
                leaves);
    }

    private List<List<Hop>> grow(int root, int wavelength, Collection<Integer> leaves) {
        Set<Integer> left = new HashSet<>(leaves);
        List<List<Hop>> branches = new ArrayList<>();
        List<Hop> next = nearest(List.of(new Step(root, wavelength, null, null)), new BitSet(), left);
        while (!next.isEmpty()) {
            branches.add(next);
            left.remove(next.get(next.size() - 1).to());
            next = left.isEmpty() ? List.of() : graft(root, branches, left);
        }
        return branches;
    }

    /** Breadth first, over nodes and wavelengths. */
    private List<Hop> nearest(List<Step> starts, BitSet closed, Set<Integer> leaves) {
        reached.clear();
        Queue<Step> queue = new ArrayDeque<>(starts);
        for (Step step = queue.poll(); step != null; step = queue.poll()) {
            if (step.hop() != null && leaves.contains(step.node())) {
                return step.hops();
            }
            int range = step.hop() == null ? 0 : state.conversionRange(step.node());
            for (int arc : state.arcsFrom(step.node())) {
                if (state.isArcUp(arc) && !closed.get(state.head(arc)) && !step.passes(state.head(arc))) {
                    cross(step, arc, range, queue);
                }
            }
        }
        return List.of();
    }

    private void cross(Step from, int arc, int range, Queue<Step> queue) {
        int head = state.head(arc);
        // Beyond a full converter, one wavelength is as good as another.
        boolean anyWillDo = state.conversionRange(head) >= state.bandWidth();
        int highest = Math.min(state.bandWidth() - 1, from.wavelength() + range);
        for (int wavelength = Math.max(0, from.wavelength() - range); wavelength <= highest; wavelength++) {
            long fibers = state.freeFibers(arc, wavelength);
            int place = head * state.bandWidth() + (anyWillDo ? 0 : wavelength);
            if (fibers != 0 && !reached.get(place)) {
                reached.set(place);
                queue.add(new Step(
                        head,
                        wavelength,
                        from,
                        state.topology().hop(arc, Long.numberOfTrailingZeros(fibers), wavelength)));
            }
        }
    }
}
