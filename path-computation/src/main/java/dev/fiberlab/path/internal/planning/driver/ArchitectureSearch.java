package dev.fiberlab.path.internal.planning.driver;

import dev.fiberlab.path.internal.planning.group.FiberDistances;
import dev.fiberlab.path.internal.planning.group.GroupAdmission;
import dev.fiberlab.path.internal.planning.group.GroupDesign;
import dev.fiberlab.path.internal.planning.group.GroupHeuristic;
import dev.fiberlab.path.internal.planning.group.GroupMeasures;
import dev.fiberlab.path.internal.planning.group.LayoutRwa;
import dev.fiberlab.path.internal.planning.group.LayoutSearch;
import dev.fiberlab.path.internal.planning.ilp.GroupSolver;
import dev.fiberlab.path.internal.planning.ilp.Proof;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.verify.GroupPlanCheck;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The best design so far in one architecture, and the searches that improve it. */
final class ArchitectureSearch {
    private static final String LOCAL_SEARCH = "local-search";
    private static final long LONGEST_WARM_START_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final GroupAlgorithm algorithm;
    private final FiberDistances distances;
    private final GroupProblem problem;
    private final SearchThreads threads;
    private final SplittableRandom random;
    private volatile GroupDesign best;
    private volatile boolean atBound;
    private @Nullable Proof proof;

    /** Runs the heuristics. */
    ArchitectureSearch(
            GroupProblem problem, GroupAlgorithm algorithm, FiberDistances distances, SearchThreads threads) {
        this.problem = problem;
        this.algorithm = algorithm;
        this.distances = distances;
        this.threads = threads;

        random = new SplittableRandom(threads.budget().seed());

        best = threads.call(() -> Collections.min(
                algorithm.heuristics(problem.architecture()).stream()
                        .map(heuristic -> GroupAdmission.run(
                                distances, problem, heuristic, threads.budget().seed(), threads))
                        .toList(),
                GroupDesign.BEST_FIRST));
    }

    boolean mayImprove() {
        return best.plan().transceivers() > best.lowerBound();
    }

    void search(long nanos) {
        Deadline deadline = threads.part(1, nanos);
        if (algorithm == GroupAlgorithm.BEST) {
            improve(nanos);
            return;
        }
        boolean restricted = algorithm == GroupAlgorithm.RESTRICTED;
        if (!restricted) {
            improve(Math.min(nanos / 5, LONGEST_WARM_START_NANOS));
        }
        if (mayImprove() && !deadline.hasPassed()) {
            GroupSolver.Result result = threads.call(() -> GroupSolver.solve(
                    best.layout(),
                    restricted,
                    this::fits,
                    threads.budget().threads(),
                    threads.budget().seed(),
                    deadline));
            proof = result.proof();
        }
    }

    /** A cheaper layout may leave room for a group that was left out. */
    private void improve(long nanos) {
        Deadline deadline = threads.part(1, nanos);
        if (!best.carriesAllItCould()) {
            searchLocally(threads.part(1, nanos / 3));
            threads.run(List.of(() -> admitMore(deadline)));
        }
        searchLocally(deadline);
    }

    private void admitMore(Deadline deadline) {
        for (Map.Entry<Integer, GroupDesign.Rejection> left : best.refusals().entrySet()) {
            if (!left.getValue().certain() && !deadline.hasPassed()) {
                SortedMap<Integer, List<Layout.Flow>> flows =
                        new TreeMap<>(best.layout().flows());
                flows.putAll(GroupHeuristic.HEURISTIC
                        .layOut(distances, problem, List.of(left.getKey()), UnaryOperator.identity())
                        .flows());
                offer(new Layout(problem, flows), LOCAL_SEARCH, deadline);
            }
        }
    }

    private void searchLocally(Deadline deadline) {
        Layout start = best.layout();
        Deadline untilOptimal = () -> atBound ? 1 : deadline.spent();
        threads.run(random.splits(threads.budget().threads())
                .<Runnable>map(own -> () -> {
                    // Each layout that fits has been kept already.
                    Layout unused = LayoutSearch.improve(
                            start, layout -> offer(layout, LOCAL_SEARCH, threads), own, untilOptimal);
                })
                .toList());
    }

    /** A solver gives its answer as time runs out, so this has no time limit. */
    private boolean fits(Layout layout) {
        return offer(layout, algorithm.name().toLowerCase(Locale.ROOT), Deadline.NEVER);
    }

    /** Returns whether the layout fits the network, and keeps it if it is the best so far. */
    private boolean offer(Layout layout, String finder, Deadline deadline) {
        GroupPlan plan = new LayoutRwa(distances, layout).assign(deadline);
        if (plan != null) {
            SortedMap<Integer, GroupDesign.Rejection> refusals = new TreeMap<>(best.refusals());
            refusals.keySet().removeAll(layout.flows().keySet());
            keep(new GroupDesign(layout, plan, finder, refusals));
        }
        return plan != null;
    }

    private synchronized void keep(GroupDesign design) {
        if (GroupDesign.BEST_FIRST.compare(design, best) < 0) {
            best = design;
            atBound = !mayImprove();
        }
    }

    /** The effort of this is bounded, and a search leaves it no time, so only Ctrl-C stops it. */
    void narrowBand() {
        GroupDesign design = best;
        GroupPlan narrow =
                new LayoutRwa(distances, design.layout()).narrow(design.plan(), () -> threads.wasInterrupted() ? 1 : 0);
        best = new GroupDesign(design.layout(), narrow, design.foundBy(), design.refusals());
    }

    GroupResult.Entry check() {
        GroupDesign design = best;
        return new GroupResult.Entry(
                design,
                proof,
                GroupMeasures.of(design.layout()),
                GroupPlanCheck.of(design.plan(), PlanIds.channels(design.plan())::get));
    }
}
