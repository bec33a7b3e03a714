package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.planning.group.BundleLoads.Pool;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thread of local search for a layout with fewer transceivers: ruin and recreate, under rounds of annealing. */
public final class LayoutSearch {
    private static final double FIRST_TEMPERATURE = 0.5;
    private static final double LAST_TEMPERATURE = 0.04;

    /** Beyond this many commodities a round is too short to undo much heat, so it starts cooler. */
    private static final double COMMODITIES_AT_FULL_HEAT = 50;

    private static final int FIRST_STEPS_PER_COMMODITY = 100;
    private static final double ROUND_GROWTH = 1.3;
    private static final int MOST_FRUITLESS_ROUNDS = 30;

    /** After each check the search runs this many times as long as the check took, before it asks again. */
    private static final int SEARCH_PER_CHECK = 5;

    private final MutableLayout draft;
    private final LayoutMoves moves;
    private final Predicate<Layout> fits;
    private final RandomGenerator random;
    private final Deadline deadline;
    private final long floor;
    private Layout best;
    private long bestValue;
    private Pool[][] bestRoutes;
    private Pool @Nullable [][] unchecked;
    private long valueToBeat;
    private double checkTook;
    private double nextCheck;

    private LayoutSearch(
            Layout start,
            MutableLayout draft,
            LayoutMoves moves,
            long floor,
            Predicate<Layout> fits,
            RandomGenerator random,
            Deadline deadline) {
        this.draft = draft;
        this.moves = moves;
        this.floor = floor;
        this.fits = fits;
        this.random = random;
        this.deadline = deadline;
        best = start;
        bestValue = start.transceivers();
        valueToBeat = bestValue;
        bestRoutes = draft.snapshot();
    }

    /** Returns the start, or a layout of the same groups that has fewer transceivers and fits. */
    public static Layout improve(Layout start, Predicate<Layout> fits, RandomGenerator random, Deadline deadline) {
        GroupProblem problem = start.problem();
        var limits = new LayoutLimits(start);
        if (problem.architecture() == Architecture.ALL_OPTICAL
                || start.transceivers() <= limits.leastTransceivers()
                || deadline.hasPassed()) {
            return start;
        }
        var draft = new MutableLayout(start, limits);
        var router =
                new StreamRouter(draft.pools, limits, problem.topology().nodes().size(), relays(start), random);
        var rebuilder = new RepairOperator(draft, router, problem.architecture(), random);
        for (var entry : start.flows().entrySet()) {
            int group = entry.getKey();
            if (!draft.adopt(group, entry.getValue())) {
                draft.undoTo(0);
                if (!rebuilder.group(
                        group, problem.groups().get(group).members().get(0))) {
                    return start;
                }
            }
            draft.keep();
        }
        var moves = new LayoutMoves(draft, router, rebuilder, random);
        return new LayoutSearch(start, draft, moves, limits.leastTransceivers(), fits, random, deadline).run();
    }

    /** Where lightpaths may have any length, a node that no group touches has nothing to offer as a relay that is worth the time. */
    private static int[] relays(Layout start) {
        if (start.problem().architecture() == Architecture.OPAQUE) {
            return IntStream.range(0, start.problem().topology().nodes().size()).toArray();
        }
        return start.channels().keySet().stream()
                .flatMap(bundle -> Stream.concat(Stream.of(bundle.root()), bundle.leaves().stream()))
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
    }

    private Layout run() {
        double steps = (double) FIRST_STEPS_PER_COMMODITY * draft.commodities.size();
        int fruitless = 0;
        while (fruitless < MOST_FRUITLESS_ROUNDS && bestValue > floor && deadline.spent() + checkTook < 1) {
            long before = bestValue;
            anneal(steps);
            check();
            fruitless = bestValue < before ? 0 : fruitless + 1;
            steps *= ROUND_GROWTH;
        }
        return best;
    }

    /** Cools by the steps or by the time that is left, whichever runs out first. */
    private void anneal(double steps) {
        double began = deadline.spent();
        double hottest = Math.max(
                LAST_TEMPERATURE, FIRST_TEMPERATURE * Math.min(1, COMMODITIES_AT_FULL_HEAT / draft.commodities.size()));
        for (long step = 0; step < steps && valueToBeat > floor; step++) {
            double spent = deadline.spent();
            if (spent + checkTook >= 1) {
                return;
            }
            double progress = Math.max(step / steps, (spent - began) / (1 - began));
            step(hottest * Math.pow(LAST_TEMPERATURE / hottest, progress));
            if (spent >= nextCheck) {
                check();
            }
        }
    }

    private void step(double temperature) {
        double allowed = draft.pools.cost() + temperature * random.nextExponential();
        boolean complete = moves.make();
        if (complete && draft.pools.transceivers() < valueToBeat && draft.pools.isWithinLimits()) {
            valueToBeat = draft.pools.transceivers();
            unchecked = draft.snapshot();
        }
        if (complete && draft.pools.cost() <= allowed) {
            draft.keep();
        } else {
            draft.undoTo(0);
        }
    }

    /** Asks whether the latest best fits, and goes back to the one before it if not. */
    private void check() {
        Pool[][] routes = unchecked;
        if (routes == null) {
            return;
        }
        unchecked = null;
        double began = deadline.spent();
        Layout layout = draft.layout(routes);
        if (fits.test(layout)) {
            best = layout;
            bestValue = valueToBeat;
            bestRoutes = routes;
        } else {
            valueToBeat = bestValue;
            draft.restore(bestRoutes);
        }
        double ended = deadline.spent();
        checkTook = ended - began;
        nextCheck = ended + SEARCH_PER_CHECK * checkTook;
    }
}
