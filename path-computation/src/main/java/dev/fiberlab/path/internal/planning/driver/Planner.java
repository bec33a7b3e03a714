package dev.fiberlab.path.internal.planning.driver;

import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.heuristic.Heuristic;
import dev.fiberlab.path.internal.planning.heuristic.LocalSearch;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.heuristic.ProtectedLightpaths;
import dev.fiberlab.path.internal.planning.ilp.ExactPlanner;
import dev.fiberlab.path.internal.planning.ilp.Proof;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Incumbent;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import dev.fiberlab.path.internal.planning.verify.PlanCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs one algorithm for a problem with demands, and has its plan checked. */
public final class Planner {
    /** The algorithm that runs the heuristics that fit, and improves the best of their plans by local search. */
    public static final String BEST = "best";

    private static final long LONGEST_WARM_START_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long LONGEST_POLISH_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Problem problem;
    private final String algorithm;
    private final SearchThreads threads;
    private final ProblemAnalysis analysis;
    private final Incumbent best;
    private final SplittableRandom random;
    private final SortedMap<Heuristic, Objective.Score> scores = new ConcurrentSkipListMap<>();
    private volatile boolean cutShort;

    /** Some planner has had the time to try every demand. */
    private volatile boolean allTried;

    private Planner(Problem problem, String algorithm, Objective objective, SearchThreads threads) {
        this.problem = problem;
        this.algorithm = algorithm;
        this.threads = threads;
        analysis = new ProblemAnalysis(problem);
        best = new Incumbent(problem, objective);
        random = new SplittableRandom(threads.budget().seed());
    }

    /** The algorithm is {@link #BEST}, {@link ExactPlanner#NAME} or the id of a {@link Heuristic}. */
    public static PlanResult run(Problem problem, String algorithm, Objective objective, SearchThreads threads) {
        return new Planner(problem, algorithm, objective, threads).run();
    }

    private PlanResult run() {
        Proof proof = null;
        switch (algorithm) {
            case BEST -> search(threads);
            case ExactPlanner.NAME -> proof = solve();
            default -> threads.run(heuristics(each -> each.id().equals(algorithm), threads));
        }
        long elapsedNanos = threads.elapsedNanos();
        Plan plan = best.plan();
        SortedMap<Integer, ProblemAnalysis.Obstacle> obstacles = new TreeMap<>();
        IntStream.range(0, problem.demands().size())
                .filter(index -> !plan.routings().containsKey(index))
                .forEach(index ->
                        obstacles.put(index, whyNotCarried(problem.demands().get(index))));
        return new PlanResult(
                plan,
                best.finder(),
                scores,
                proof,
                obstacles,
                PlanCheck.of(plan, PlanIds::lightpath, PlanIds::demand),
                elapsedNanos,
                cutShort,
                threads.wasInterrupted());
    }

    private ProblemAnalysis.Obstacle whyNotCarried(ServiceSpec demand) {
        return !allTried && threads.hasPassed()
                ? analysis.obstacle(demand)
                        .orElse(new ProblemAnalysis.Obstacle(
                                "out_of_time", "the planner was stopped before it was done"))
                : analysis.whyNotCarried(demand);
    }

    private List<Runnable> heuristics(Predicate<Heuristic> wanted, Deadline deadline) {
        return Stream.of(Heuristic.values())
                .filter(heuristic -> heuristic.fits(problem) && wanted.test(heuristic))
                .<Runnable>map(heuristic -> () -> {
                    Plan plan = heuristic.plan(analysis, deadline);
                    if (deadline.hasPassed()) {
                        cutShort = true;
                    } else if (heuristic.id().equals(algorithm)) {
                        allTried = true;
                    }
                    scores.put(heuristic, Objective.Score.of(plan));
                    best.offer(plan, heuristic.id());
                })
                .toList();
    }

    private void search(Deadline deadline) {
        if (analysis.feasibleDemands().isEmpty()) {
            return;
        }
        if (problem.lightpathLevel()) {
            boolean backups = problem.demands().stream().anyMatch(ServiceSpec::hasBackup);
            // Local search would move a lightpath's connections apart, so restore is left to TATG-SL.
            threads.run(
                    backups
                            ? onEachThread(own -> new ProtectedLightpaths(analysis, best, own).search(deadline))
                            : heuristics(any -> true, deadline));
            allTried = !best.finder().isEmpty();
            return;
        }
        threads.run(quickStarts());
        // The tabu search is slow, so the other threads do not wait for it.
        List<Runnable> then = new ArrayList<>(heuristics(
                heuristic -> heuristic == Heuristic.TSGA,
                threads.budget().threads() == 1 ? threads.part(0.5, Long.MAX_VALUE) : deadline));
        then.addAll(improvers(deadline));
        threads.run(then);
    }

    private List<Runnable> quickStarts() {
        var own = new LocalSearch(analysis, best, random.split(), threads);
        Runnable construction = () -> {
            own.construct();
            allTried = !threads.hasPassed();
        };
        return Stream.concat(
                        Stream.of(construction), heuristics(heuristic -> heuristic != Heuristic.TSGA, threads).stream())
                .toList();
    }

    private List<Runnable> improvers(Deadline deadline) {
        return onEachThread(own -> new LocalSearch(analysis, best, own, deadline).improve());
    }

    private List<Runnable> onEachThread(Consumer<RandomGenerator> work) {
        return random.splits(threads.budget().threads())
                .<Runnable>map(own -> () -> work.accept(own))
                .toList();
    }

    private Proof solve() {
        threads.run(quickStarts());
        threads.run(improvers(threads.part(0.2, LONGEST_WARM_START_NANOS)));
        Objective.Score before = best.score();
        Proof proof = threads.call(() -> new ExactPlanner(
                        analysis,
                        best,
                        threads.budget().threads(),
                        threads.budget().seed())
                .solve(threads));
        // The model is blind to the ties that its objective leaves. An open gap has used all the time.
        if (proof.optimal() && !best.score().equals(before)) {
            threads.run(improvers(threads.part(1, LONGEST_POLISH_NANOS)));
        }
        return proof;
    }
}
