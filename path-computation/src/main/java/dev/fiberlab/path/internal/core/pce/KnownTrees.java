package dev.fiberlab.path.internal.core.pce;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The branches of light-trees that the PCE has handed out or heard reported, and what they take together. */
final class KnownTrees {

    private record Branch(String tree, List<Hop> hops, boolean reported) {
        int root() {
            return hops.get(0).from();
        }

        int leaf() {
            return hops.get(hops.size() - 1).to();
        }
    }

    /** Even while a tree has one branch, no connection may ride it. */
    private static final class TreeAccount extends LightpathAccount {
        TreeAccount(Footprint footprint, int capacity) {
            super(footprint, capacity, null);
        }

        @Override
        protected boolean isOffered() {
            return false;
        }
    }

    private final Advertisements adverts;
    private final TedView view;
    private final Map<TunnelId, String> treeOf = new LinkedHashMap<>();
    private final Map<String, Map<TunnelId, Branch>> branches = new HashMap<>();

    /** For each tree, what keeps the light of each of its transmitters in the ledger. */
    private final Map<String, List<Reservation>> pins = new HashMap<>();

    KnownTrees(Advertisements adverts, TedView view) {
        this.adverts = adverts;
        this.view = view;
    }

    Stream<TunnelId> subjects() {
        return treeOf.keySet().stream();
    }

    void book(TunnelId subject, RouteSegment route, boolean reported) {
        remove(subject);
        treeOf.put(subject, route.name());
        branches.computeIfAbsent(route.name(), unused -> new LinkedHashMap<>())
                .put(subject, new Branch(route.name(), route.hops(), reported));
        recount(route.name());
    }

    /** What a reported branch alone had is credited to the advertisements, so that its repair can have it. */
    void release(TunnelId subject) {
        Branch branch = remove(subject);
        if (branch != null && branch.reported()) {
            Collection<Branch> left = of(branch.tree());
            branch.hops().stream()
                    .filter(hop -> left.stream().noneMatch(other -> other.hops().contains(hop)))
                    .forEach(view::creditChannel);
            view.creditTransceivers(branch.leaf(), 0, 1);
            view.creditTransceivers(
                    branch.root(),
                    left.stream().map(this::transmitter).anyMatch(transmitter(branch)::equals) ? 0 : 1,
                    0);
        }
    }

    void enterInNewLedger() {
        pins.clear();
        List.copyOf(branches.keySet()).forEach(this::recount);
    }

    void expire(TunnelId subject) {
        Branch branch = branches.getOrDefault(treeOf.get(subject), Map.of()).get(subject);
        if (branch != null && !branch.reported()) {
            remove(subject);
        }
    }

    /** The cut that hit one branch has hit these too, whose own requests may be next in line. */
    void releaseDark(String tree, Set<Integer> deadLinks) {
        Map.copyOf(branches.getOrDefault(tree, Map.of())).entrySet().stream()
                .filter(entry -> entry.getValue().hops().stream()
                        .anyMatch(hop -> adverts.isDark(hop) || deadLinks.contains(hop.link())))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(TunnelId::id))
                .forEach(this::release);
    }

    /** The routes of the tree's branches, for each of its transmitters. */
    Collection<List<List<Hop>>> byTransmitter(String tree) {
        return of(tree).stream()
                .collect(Collectors.groupingBy(
                        this::transmitter, LinkedHashMap::new, Collectors.mapping(Branch::hops, Collectors.toList())))
                .values();
    }

    /** Equal for branches that the root feeds from one transmitter: those of one wavelength or, if it cannot split, of one channel. */
    private Hop transmitter(Branch branch) {
        Hop first = branch.hops().get(0);
        NodeAdvertisement root = adverts.node(first.from());
        return root != null && root.splitting() ? new Hop(0, first.from(), 0, 0, first.wavelength()) : first;
    }

    private Collection<Branch> of(String tree) {
        return branches.getOrDefault(tree, Map.of()).values();
    }

    private @Nullable Branch remove(TunnelId subject) {
        String tree = treeOf.remove(subject);
        if (tree == null) {
            return null;
        }
        Branch branch = requireNonNull(branches.get(tree)).remove(subject);
        recount(tree);
        return branch;
    }

    private void recount(String tree) {
        Ledger ledger = view.ledger();
        List<Reservation> now = byTransmitter(tree).stream()
                .map(routes -> ledger.topology().lightTree(routes))
                .map(light ->
                        Reservation.pinning(new TreeAccount(Footprint.of(ledger.topology(), light), light.capacity())))
                .toList();
        ledger.replace(pins.getOrDefault(tree, List.of()), now);
        if (now.isEmpty()) {
            pins.remove(tree);
            branches.remove(tree);
        } else {
            pins.put(tree, now);
        }
    }
}
