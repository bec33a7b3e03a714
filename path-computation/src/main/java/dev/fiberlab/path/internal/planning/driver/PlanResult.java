package dev.fiberlab.path.internal.planning.driver;

import dev.fiberlab.path.internal.planning.heuristic.Heuristic;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.ilp.Proof;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.verify.PlanCheck;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and how it came about.
 *
 * @param heuristics what each of the papers' heuristics reached that was tried
 * @param proof null unless the algorithm is exact
 * @param obstacles by the index of each demand that is not carried
 * @param cutShort whether the time limit ended a heuristic
 */
public record PlanResult(
        Plan plan,
        String foundBy,
        SortedMap<Heuristic, Objective.Score> heuristics,
        @Nullable Proof proof,
        SortedMap<Integer, ProblemAnalysis.Obstacle> obstacles,
        PlanCheck.Verdict verdict,
        long elapsedNanos,
        boolean cutShort,
        boolean interrupted) {}
