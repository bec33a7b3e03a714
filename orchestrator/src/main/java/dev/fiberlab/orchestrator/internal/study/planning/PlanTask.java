package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Problem;

/**
 * A plan to make, checked and ready.
 *
 * @param origin where the demands came from, and how they were converted, as a phrase
 * @param document all of it with nothing left to a default or another file
 */
public record PlanTask(
        Problem problem,
        String origin,
        String algorithm,
        Objective objective,
        SearchBudget budget,
        ObjectNode document) {}
