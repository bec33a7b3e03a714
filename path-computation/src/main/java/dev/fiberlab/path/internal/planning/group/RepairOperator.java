package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.group.BundleLoads.Pool;
import dev.fiberlab.path.internal.planning.group.MutableLayout.Commodity;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Routes commodities and groups that have no route, greedily and with some chance. Its methods return false if they find no way. */
final class RepairOperator {
    private static final int HUBS_TRIED = 3;

    private final MutableLayout draft;
    private final StreamRouter router;
    private final Architecture architecture;
    private final RandomGenerator random;
    private final List<Group> groups;
    private final Map<Integer, List<Pool>> treesByHub = new HashMap<>();

    RepairOperator(MutableLayout draft, StreamRouter router, Architecture architecture, RandomGenerator random) {
        this.draft = draft;
        this.router = router;
        this.architecture = architecture;
        this.random = random;
        groups = draft.commodities.stream().map(Commodity::group).distinct().toList();
    }

    /** A member's stream. In a hubbed network it goes to the hub that its group has now. */
    private boolean stream(Commodity commodity) {
        List<Integer> targets = architecture == Architecture.HUBBED
                ? List.of(draft.route(draft.ofGroup(commodity.groupIndex()).get(0))[0].root)
                : commodity.group().members();
        Pool[] route = router.tree(commodity.source(), targets, commodity.units());
        if (route != null) {
            draft.set(commodity, route);
        }
        return route != null;
    }

    boolean streams(List<Commodity> commodities) {
        return shuffled(commodities).stream().allMatch(this::stream);
    }

    /**
     * A whole group.
     *
     * @param likelyHub is tried beside some of the members
     */
    boolean group(int groupIndex, int likelyHub) {
        List<Commodity> commodities = draft.ofGroup(groupIndex);
        if (architecture == Architecture.HUBBED) {
            return aroundBestHub(commodities, likelyHub);
        }
        if (architecture == Architecture.TRANSPARENT && random.nextInt(3) == 0) {
            cycle(commodities);
            return true;
        }
        return streams(commodities);
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> shuffled = new ArrayList<>(items);
        for (int i = shuffled.size() - 1; i > 0; i--) {
            Collections.swap(shuffled, i, random.nextInt(i + 1));
        }
        return shuffled;
    }

    /** Streams routed one by one seldom close a cycle, which is the cheapest shape for small rates. */
    private void cycle(List<Commodity> commodities) {
        List<Commodity> order = shuffled(commodities);
        int size = order.size();
        long units = order.get(0).group().unitsIn();
        Pool[] hops = new Pool[2 * size];
        for (int i = 0; i < size; i++) {
            Commodity from = order.get(i);
            for (int other = i + 2; other < size; other++) {
                if (draft.pools.price(hop(from, order.get(other)), units)
                        < draft.pools.price(hop(from, order.get(i + 1)), units)) {
                    Collections.swap(order, i + 1, other);
                }
            }
            hops[i] = hop(from, order.get((i + 1) % size));
            hops[i + size] = hops[i];
        }
        for (int i = 0; i < size; i++) {
            draft.set(order.get(i), Arrays.copyOfRange(hops, i, i + size - 1));
        }
    }

    private Pool hop(Commodity from, Commodity to) {
        return draft.pools.of(Bundle.between(from.source(), to.source()));
    }

    private boolean aroundBestHub(List<Commodity> commodities, int likelyHub) {
        List<Integer> members = shuffled(commodities.get(0).group().members());
        Set<Integer> hubs =
                new LinkedHashSet<>(members.subList(0, Math.min(members.size(), random.nextInt(HUBS_TRIED))));
        hubs.add(likelyHub);
        int mark = draft.mark();
        double least = Double.POSITIVE_INFINITY;
        List<Pool[]> best = List.of();
        for (int hub : hubs) {
            if (cover(commodities.get(0), hub)
                    && streams(commodities.subList(1, commodities.size()))
                    && draft.pools.cost() < least) {
                least = draft.pools.cost();
                best = commodities.stream().map(draft::route).toList();
            }
            draft.undoTo(mark);
        }
        for (int i = 0; i < best.size(); i++) {
            draft.set(commodities.get(i), best.get(i));
        }
        return !best.isEmpty();
    }

    /** Reaches the members by the trees of this or other groups (3.33), the cheapest for each new member first. */
    private boolean cover(Commodity coded, int hub) {
        Set<Integer> missing = new HashSet<>(coded.group().others(hub));
        Pool own = draft.pools.of(new Bundle(hub, coded.group().others(hub)));
        List<Pool> route = new ArrayList<>();
        double total = 0;
        while (!missing.isEmpty()) {
            Pool best = own;
            double least = draft.pools.price(own, coded.units()) / missing.size();
            for (Pool tree : treesByHub.computeIfAbsent(hub, this::trees)) {
                double price = draft.pools.price(tree, coded.units());
                if (price < least * Math.min(missing.size(), tree.leaves.length)) {
                    long reached =
                            Arrays.stream(tree.leaves).filter(missing::contains).count();
                    if (price < least * reached) {
                        least = price / reached;
                        best = tree;
                    }
                }
            }
            route.add(best);
            total += draft.pools.price(best, coded.units());
            best.bundle.leaves().forEach(missing::remove);
        }
        boolean shares = total < draft.pools.price(own, coded.units());
        draft.set(coded, shares ? route.toArray(Pool[]::new) : new Pool[] {own});
        return own.isPossible();
    }

    private List<Pool> trees(int hub) {
        return groups.stream()
                .map(group -> draft.pools.of(new Bundle(hub, group.others(hub))))
                .filter(Pool::isPossible)
                .distinct()
                .toList();
    }
}
