package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.planning.group.BundleLoads.Pool;
import dev.fiberlab.path.internal.planning.group.MutableLayout.Commodity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Takes a small part out of a layout and has it rebuilt. */
final class LayoutMoves {
    private static final int MOST_STREAMS_OF_A_BUNDLE = 4;
    private static final int MOST_BUNDLES = 3;
    private static final int MOST_GROUPS = 3;

    private final MutableLayout draft;
    private final StreamRouter router;
    private final RepairOperator rebuilder;
    private final RandomGenerator random;

    LayoutMoves(MutableLayout draft, StreamRouter router, RepairOperator rebuilder, RandomGenerator random) {
        this.draft = draft;
        this.router = router;
        this.rebuilder = rebuilder;
        this.random = random;
    }

    /** False if the draft is left incomplete. */
    boolean make() {
        Commodity commodity = anyCommodity();
        Pool[] route = draft.route(commodity);
        router.avoid(route.length > 0 && random.nextInt(4) == 0 ? route[random.nextInt(route.length)] : null);
        // A large group takes long to rebuild, so its turn comes less often.
        boolean whole = commodity.isCoded()
                || route.length == 0
                || random.nextInt(commodity.group().size() * commodity.group().size()) == 0;
        return whole ? moveGroups(commodity) : moveStreams(commodity);
    }

    private boolean moveGroups(Commodity first) {
        Set<Integer> groups = new LinkedHashSet<>(List.of(first.groupIndex()));
        for (int more = random.nextInt(MOST_GROUPS); more > 0; more--) {
            groups.add(anyCommodity().groupIndex());
        }
        int likelyHub = random.nextInt(4) == 0
                ? router.anyRelay()
                : draft.route(draft.ofGroup(anyCommodity().groupIndex()).get(0))[0].root;
        groups.forEach(
                group -> draft.ofGroup(group).forEach(commodity -> draft.set(commodity, MutableLayout.NO_ROUTE)));
        return groups.stream().allMatch(group -> rebuilder.group(group, likelyHub));
    }

    /** Takes streams off a poorly filled bundle, then off a bundle of one of those streams, and so on. */
    private boolean moveStreams(Commodity first) {
        List<Commodity> takenOut = new ArrayList<>();
        Pool[] route = draft.route(first);
        for (int bundles = 1 + random.nextInt(MOST_BUNDLES); bundles > 0; bundles--) {
            Pool one = route[random.nextInt(route.length)];
            Pool other = route[random.nextInt(route.length)];
            Pool pool = one.spare() > other.spare() ? one : other;
            int wanted = 1 + random.nextInt(MOST_STREAMS_OF_A_BUNDLE);
            int count = draft.commodities.size();
            int offset = random.nextInt(count);
            for (int i = 0; i < count && wanted > 0; i++) {
                Commodity commodity = draft.commodities.get((offset + i) % count);
                if (!commodity.isCoded()
                        && Arrays.asList(draft.route(commodity)).contains(pool)) {
                    route = draft.route(commodity);
                    draft.set(commodity, MutableLayout.NO_ROUTE);
                    takenOut.add(commodity);
                    wanted--;
                }
            }
        }
        return rebuilder.streams(takenOut);
    }

    private Commodity anyCommodity() {
        return draft.commodities.get(random.nextInt(draft.commodities.size()));
    }
}
