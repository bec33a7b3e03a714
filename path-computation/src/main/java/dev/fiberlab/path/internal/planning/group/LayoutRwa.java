package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupPlan.Share;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Routing and wavelength assignment of one layout. The same layout always gets the same answer. */
public final class LayoutRwa {
    /** How many channels may be routed, over all attempts at one band. */
    private static final int EFFORT = 3000;

    private static final int MOST_ATTEMPTS = 60;
    private static final int ATTEMPTS_PER_SHUFFLE = 10;
    private static final int DETOUR_HOPS = 2;

    private final FiberDistances fibers;
    private final Layout layout;

    /** An entry for each channel, the hardest first. */
    private final List<Bundle> wanted = new ArrayList<>();

    private final int[] transmitters;
    private final int[] receivers;
    private final int bandWidth;

    public LayoutRwa(FiberDistances fibers, Layout layout) {
        this.fibers = fibers;
        this.layout = layout;
        transmitters = new int[fibers.topology.nodes().size()];
        receivers = new int[transmitters.length];
        bandWidth = fibers.topology.links().stream()
                .mapToInt(Link::wavelengths)
                .max()
                .orElse(0);
        // Parallel channels take turns with the others, or the first bundles would use up the short routes.
        List<List<Bundle>> rounds = new ArrayList<>();
        layout.channels().forEach((bundle, count) -> {
            transmitters[bundle.root()] += count;
            bundle.leaves().forEach(leaf -> receivers[leaf] += count);
            for (int round = 0; round < count; round++) {
                if (round == rounds.size()) {
                    rounds.add(new ArrayList<>());
                }
                rounds.get(round).add(bundle);
            }
        });
        rounds.forEach(wanted::addAll);
        wanted.sort(Comparator.comparingInt(bundle -> -fewestLinks(fibers, bundle)));
    }

    int channels() {
        return wanted.size();
    }

    /** Names a node that has too few transceivers for the layout, if there is one. */
    Optional<Node> shortOfTransceivers() {
        List<Node> nodes = fibers.topology.nodes();
        return IntStream.range(0, nodes.size())
                .filter(node -> Math.max(transmitters[node], receivers[node])
                        > nodes.get(node).transceivers())
                .mapToObj(nodes::get)
                .findFirst();
    }

    /** Null if no assignment is found in time. */
    public @Nullable GroupPlan assign(Deadline deadline) {
        return shortOfTransceivers().isPresent() ? null : within(bandWidth, Math.max(2, attempts()), deadline);
    }

    /** Takes one wavelength after another from the band of a plan for this layout, for as long as it still fits. */
    public GroupPlan narrow(GroupPlan plan, Deadline deadline) {
        GroupPlan best = plan;
        for (GroupPlan next = plan; next != null; next = within(next.wavelengthsSpanned() - 1, attempts(), deadline)) {
            if (next.wavelengthsNeeded() <= best.wavelengthsNeeded()) {
                best = next;
            }
        }
        return best;
    }

    private int attempts() {
        return Math.min(
                MOST_ATTEMPTS,
                EFFORT
                        / Math.max(
                                1,
                                wanted.stream()
                                        .mapToInt(bundle -> bundle.leaves().size())
                                        .sum()));
    }

    /** A channel that finds no room goes first in the next attempt. */
    private @Nullable GroupPlan within(int widest, int attempts, Deadline deadline) {
        long narrowest = narrowestBand();
        List<Bundle> order = new ArrayList<>(wanted);
        var random = new Random(widest);
        for (int attempt = 0; attempt < attempts && narrowest <= widest && !deadline.hasPassed(); attempt++) {
            var network = new IncrementalRwa(layout.problem(), attempt % 2 == 0 ? (int) narrowest : widest, widest);
            List<Lightpath> lit = new ArrayList<>();
            for (Bundle bundle : order) {
                Lightpath tree =
                        deadline.hasPassed() ? null : network.light(bundle, farthest(fibers, bundle) + DETOUR_HOPS);
                if (tree == null) {
                    break;
                }
                lit.add(tree);
            }
            if (lit.size() == order.size()) {
                return fill(order, lit);
            }
            order.add(0, order.remove(lit.size()));
            if ((attempt + 1) % ATTEMPTS_PER_SHUFFLE == 0) {
                Collections.shuffle(order, random);
            }
        }
        return null;
    }

    /** A lower bound, from the fibers of each node and those of the whole network. */
    private long narrowestBand() {
        long links =
                wanted.stream().mapToLong(bundle -> fewestLinks(fibers, bundle)).sum();
        long band = GroupBounds.channels(
                links, Math.max(1, IntStream.of(fibers.fibersOut).sum()));
        for (int node = 0; node < transmitters.length; node++) {
            band = Math.max(band, GroupBounds.channels(transmitters[node], Math.max(1, fibers.fibersOut[node])));
            band = Math.max(band, GroupBounds.channels(receivers[node], Math.max(1, fibers.fibersIn[node])));
        }
        return band;
    }

    private static int fewestLinks(FiberDistances fibers, Bundle bundle) {
        return Math.max(farthest(fibers, bundle), bundle.leaves().size());
    }

    private static int farthest(FiberDistances fibers, Bundle bundle) {
        int hops = 0;
        for (int leaf : bundle.leaves()) {
            hops = Math.max(hops, fibers.hops(bundle.root(), leaf));
        }
        return hops;
    }

    /** Fills the channels of each bundle one after another. */
    private GroupPlan fill(List<Bundle> bundles, List<Lightpath> lit) {
        Map<Bundle, Deque<Integer>> open = new HashMap<>();
        for (int channel = 0; channel < bundles.size(); channel++) {
            open.computeIfAbsent(bundles.get(channel), unused -> new ArrayDeque<>())
                    .add(channel);
        }
        int[] freeUnits = new int[lit.size()];
        Arrays.fill(freeUnits, fibers.topology.roomInNewLightpath());
        SortedMap<Integer, List<Share>> shares = new TreeMap<>();
        layout.flows().forEach((group, flows) -> {
            List<Share> its = new ArrayList<>();
            for (Flow flow : flows) {
                Deque<Integer> parallel = Objects.requireNonNull(open.get(flow.over()));
                int left = layout.problem().groups().get(group).rate();
                while (left > 0) {
                    int channel = parallel.getFirst();
                    int units = Math.min(left, freeUnits[channel]);
                    its.add(new Share(flow.stream(), units, channel));
                    left -= units;
                    freeUnits[channel] -= units;
                    if (freeUnits[channel] == 0) {
                        parallel.removeFirst();
                    }
                }
            }
            shares.put(group, its);
        });
        return new GroupPlan(layout.problem(), lit, shares);
    }
}
