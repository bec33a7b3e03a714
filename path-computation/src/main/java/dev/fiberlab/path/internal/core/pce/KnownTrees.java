package dev.fiberlab.path.internal.core.pce;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The branches of light-trees that the PCE has handed out or heard reported, and what they take together. */
final class KnownTrees {
    private static final int NOBODY = -1;

    private record Branch(String tree, List<Hop> hops, boolean reported) {
        int root() {
            return hops.get(0).from();
        }

        int leaf() {
            return hops.get(hops.size() - 1).to();
        }
    }

    private final Advertisements adverts;
    private final KnownLightpaths lightpaths;
    private final Map<TunnelId, String> treeOf = new LinkedHashMap<>();
    private final Map<String, Map<TunnelId, Branch>> branches = new HashMap<>();
    private final Map<String, List<Claims.Claim>> claims = new HashMap<>();

    KnownTrees(Advertisements adverts, KnownLightpaths lightpaths) {
        this.adverts = adverts;
        this.lightpaths = lightpaths;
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
                    .forEach(lightpaths::credit);
            lightpaths.credit(branch.leaf(), 0, 1);
            lightpaths.credit(
                    branch.root(),
                    left.stream().map(this::transmitter).anyMatch(transmitter(branch)::equals) ? 0 : 1,
                    0);
        }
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
        Set<Hop> transmitters = new HashSet<>();
        List<Claims.Claim> now = of(tree).stream()
                .map(branch -> new Claims.Claim(
                        transmitters.add(transmitter(branch)) ? branch.root() : NOBODY,
                        branch.leaf(),
                        branch.hops(),
                        List.of(),
                        new BitSet()))
                .toList();
        now.forEach(claim -> lightpaths.view.count(claim, 1));
        claims.getOrDefault(tree, List.of()).forEach(claim -> lightpaths.view.count(claim, -1));
        if (now.isEmpty()) {
            claims.remove(tree);
            branches.remove(tree);
        } else {
            claims.put(tree, now);
        }
    }
}
