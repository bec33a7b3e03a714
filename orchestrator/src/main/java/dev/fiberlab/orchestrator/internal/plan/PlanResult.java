package dev.fiberlab.orchestrator.internal.plan;

import dev.fiberlab.orchestrator.internal.exact.Proof;
import dev.fiberlab.orchestrator.internal.plancheck.PlanCheck;
import dev.fiberlab.path.internal.plan.Objective;
import dev.fiberlab.path.internal.plan.Plan;
import dev.fiberlab.path.internal.planning.Heuristic;
import dev.fiberlab.path.internal.planning.Terrain;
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
        PlanTask task,
        Plan plan,
        String foundBy,
        SortedMap<Heuristic, Objective.Score> heuristics,
        @Nullable Proof proof,
        SortedMap<Integer, Terrain.Obstacle> obstacles,
        PlanCheck.Verdict verdict,
        long elapsedNanos,
        boolean cutShort,
        boolean interrupted) {}
