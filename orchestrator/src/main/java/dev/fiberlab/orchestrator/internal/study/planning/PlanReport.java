package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.plan.PlanDocument;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.driver.PlanIds;
import dev.fiberlab.path.internal.planning.driver.PlanResult;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
import dev.fiberlab.path.internal.planning.ilp.Proof;
import dev.fiberlab.path.internal.planning.problem.Plan;
import org.jspecify.annotations.Nullable;

/** The {@code report.json} of a plan for demands. */
public final class PlanReport {
    private static final int VERSION = 1;

    private PlanReport() {}

    public static ObjectNode of(PlanTask task, PlanResult result) {
        Plan plan = result.plan();
        ObjectNode report = begin(task.budget(), task.problem().topology());
        report.set(
                "settings",
                task.document()
                        .path("settings")
                        .<ObjectNode>deepCopy()
                        .setAll(task.document()
                                .path("origin")
                                .<ObjectNode>deepCopy()
                                .<ObjectNode>without("description")));
        report.put("algorithm", task.algorithm())
                .put("objective", Choices.name(task.objective()))
                .put("found_by", result.foundBy().isEmpty() ? null : result.foundBy())
                .put("offered", task.problem().demands().size())
                .put("carried", plan.routings().size())
                .put("offered_units", task.problem().offeredUnits())
                .put("throughput", plan.throughput())
                .put("lightpaths", plan.lightpaths().size())
                .put("light_trees", 0)
                .put("transceivers", 2 * plan.lightpaths().size())
                .put("wavelengths_needed", plan.wavelengthsNeeded())
                .put("wavelengths_spanned", plan.wavelengthsSpanned())
                .put("channels", plan.channels().count());
        putProof(report, result.proof());
        report.put("elapsed_ms", Milliseconds.of(result.elapsedNanos()))
                .put("cut_short", result.cutShort())
                .put("interrupted", result.interrupted());
        ObjectNode heuristics = report.putObject("heuristics");
        result.heuristics()
                .forEach((heuristic, score) -> heuristics
                        .putObject(heuristic.id())
                        .put("throughput", score.throughput())
                        .put("wavelengths_needed", score.wavelengths())
                        .put("lightpaths", score.lightpaths()));
        ArrayNode blocked = report.putArray("blocked");
        result.obstacles()
                .forEach((index, obstacle) -> PlanDocument.describe(
                                blocked.addObject().put("id", PlanIds.demand(index)),
                                task.problem().demands().get(index),
                                task.problem().topology())
                        .put("cause", obstacle.cause())
                        .put("reason", obstacle.reason()));
        ObjectNode check = report.putObject("check")
                .put("failures_replayed", result.verdict().replays().size())
                .put("violations", result.verdict().violations().size());
        result.verdict().violations().forEach(check.putArray("findings")::add);
        return report.set("problem", task.document());
    }

    static ObjectNode begin(SearchBudget budget, Topology topology) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("command", "plan")
                .put("seed", budget.seed())
                .put("topology", topology.name());
    }

    static void putProof(ObjectNode report, @Nullable Proof proof) {
        report.put("optimal", proof != null && proof.optimal())
                .put("bound", proof == null ? null : Long.valueOf(proof.bound()));
        if (proof != null && !proof.restriction().isEmpty()) {
            report.putObject("restricted")
                    .put("to", proof.restriction())
                    .put("optimal", proof.optimalIfRestricted())
                    .put("bound", proof.restrictedBound());
        }
    }
}
