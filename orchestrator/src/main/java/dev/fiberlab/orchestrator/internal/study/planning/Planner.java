package dev.fiberlab.orchestrator.internal.study.planning;

import dev.fiberlab.orchestrator.internal.formats.plan.PlanDocument;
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
import dev.fiberlab.path.internal.planning.verify.PlanCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the algorithm of a task, and has its plan checked. */
public final class Planner {
    private static final long LONGEST_WARM_START_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long LONGEST_POLISH_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final PlanTask task;
    private final SearchThreads crew;
    private final ProblemAnalysis analysis;
    private final Incumbent best;
    private final SplittableRandom random;
    private final SortedMap<Heuristic, Objective.Score> scores = new ConcurrentSkipListMap<>();
    private volatile boolean cutShort;

    /** Some planner has had the time to try every demand. */
    private volatile boolean allTried;

    private Planner(PlanTask task, SearchThreads crew) {
        this.task = task;
        this.crew = crew;
        analysis = new ProblemAnalysis(task.problem());
        best = new Incumbent(task.problem(), task.objective());
        random = new SplittableRandom(task.effort().seed());
    }

    public static PlanResult run(PlanTask task, DoubleConsumer progress) {
        try (var crew = new SearchThreads(task.effort(), progress)) {
            return new Planner(task, crew).run();
        }
    }

    private PlanResult run() {
        Proof proof = null;
        switch (task.algorithm()) {
            case PlanSettings.BEST -> search(crew);
            case ExactPlanner.NAME -> proof = solve();
            default -> crew.run(heuristics(each -> each.id().equals(task.algorithm()), crew));
        }
        long elapsedNanos = crew.elapsedNanos();
        Plan plan = best.plan();
        SortedMap<Integer, ProblemAnalysis.Obstacle> obstacles = new TreeMap<>();
        IntStream.range(0, task.problem().demands().size())
                .filter(index -> !plan.routings().containsKey(index))
                .forEach(index -> obstacles.put(
                        index, whyNotCarried(task.problem().demands().get(index))));
        return new PlanResult(
                task,
                plan,
                best.finder(),
                scores,
                proof,
                obstacles,
                PlanCheck.of(plan, PlanDocument::lightpathId, PlanDocument::demandId),
                elapsedNanos,
                cutShort,
                crew.wasInterrupted());
    }

    private ProblemAnalysis.Obstacle whyNotCarried(ServiceSpec demand) {
        return !allTried && crew.hasPassed()
                ? analysis.obstacle(demand)
                        .orElse(new ProblemAnalysis.Obstacle(
                                "out_of_time", "the planner was stopped before it was done"))
                : analysis.whyNotCarried(demand);
    }

    private List<Runnable> heuristics(Predicate<Heuristic> wanted, Deadline deadline) {
        return Stream.of(Heuristic.values())
                .filter(heuristic -> heuristic.fits(task.problem()) && wanted.test(heuristic))
                .<Runnable>map(heuristic -> () -> {
                    Plan plan = heuristic.plan(analysis, deadline);
                    if (deadline.hasPassed()) {
                        cutShort = true;
                    } else if (heuristic.id().equals(task.algorithm())) {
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
        if (task.problem().lightpathLevel()) {
            boolean backups = task.problem().demands().stream().anyMatch(ServiceSpec::hasBackup);
            // Local search would move a lightpath's connections apart, so restore is left to TATG-SL.
            crew.run(
                    backups
                            ? onEachThread(own -> new ProtectedLightpaths(analysis, best, own).search(deadline))
                            : heuristics(any -> true, deadline));
            allTried = !best.finder().isEmpty();
            return;
        }
        crew.run(quickStarts());
        // The tabu search is slow, so the other threads do not wait for it.
        List<Runnable> then = new ArrayList<>(heuristics(
                heuristic -> heuristic == Heuristic.TSGA,
                task.effort().threads() == 1 ? crew.part(0.5, Long.MAX_VALUE) : deadline));
        then.addAll(improvers(deadline));
        crew.run(then);
    }

    private List<Runnable> quickStarts() {
        var own = new LocalSearch(analysis, best, random.split(), crew);
        Runnable construction = () -> {
            own.construct();
            allTried = !crew.hasPassed();
        };
        return Stream.concat(
                        Stream.of(construction), heuristics(heuristic -> heuristic != Heuristic.TSGA, crew).stream())
                .toList();
    }

    private List<Runnable> improvers(Deadline deadline) {
        return onEachThread(own -> new LocalSearch(analysis, best, own, deadline).improve());
    }

    private List<Runnable> onEachThread(Consumer<RandomGenerator> work) {
        return random.splits(task.effort().threads())
                .<Runnable>map(own -> () -> work.accept(own))
                .toList();
    }

    private Proof solve() {
        crew.run(quickStarts());
        crew.run(improvers(crew.part(0.2, LONGEST_WARM_START_NANOS)));
        Objective.Score before = best.score();
        Proof proof = crew.call(() -> new ExactPlanner(
                        analysis, best, task.effort().threads(), task.effort().seed())
                .solve(crew));
        // The model is blind to the ties that its objective leaves. An open gap has used all the time.
        if (proof.optimal() && !best.score().equals(before)) {
            crew.run(improvers(crew.part(1, LONGEST_POLISH_NANOS)));
        }
        return proof;
    }
}
