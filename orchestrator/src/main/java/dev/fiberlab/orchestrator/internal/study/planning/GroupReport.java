package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.demands.GroupFormat;
import dev.fiberlab.orchestrator.internal.formats.output.Milliseconds;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.driver.GroupResult;
import dev.fiberlab.path.internal.planning.group.GroupBounds;
import dev.fiberlab.path.internal.planning.group.GroupMeasures;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import java.util.Collections;
import java.util.List;

/** The {@code report.json} of a plan for groups. */
public final class GroupReport {

    private GroupReport() {}

    public static ObjectNode of(GroupTask task, GroupResult result) {
        ObjectNode report = PlanReport.begin(task.budget(), task.topology());
        report.set("settings", task.document().path("settings"));
        report.put("algorithm", Choices.name(task.algorithm()))
                .put("architecture", Choices.name(result.cheapest().architecture()))
                .put("offered", task.groups().size())
                .put(
                        "offered_units",
                        task.groups().stream().mapToLong(Group::unitsSent).sum());
        report.setAll(figures(result.cheapest()));
        report.put("elapsed_ms", Milliseconds.of(result.elapsedNanos())).put("interrupted", result.interrupted());
        ObjectNode architectures = report.putObject("architectures");
        result.entries().forEach(entry -> architectures.set(Choices.name(entry.architecture()), figures(entry)));
        ObjectNode check =
                report.putObject("check").put("violations", violations(result).size());
        violations(result).forEach(check.putArray("findings")::add);
        return report.set("problem", task.document());
    }

    /** Of all architectures, each with the name of its own. */
    public static List<String> violations(GroupResult result) {
        return result.entries().stream()
                .flatMap(entry ->
                        entry.violations().stream().map(finding -> Choices.name(entry.architecture()) + ": " + finding))
                .toList();
    }

    private static ObjectNode figures(GroupResult.Entry entry) {
        GroupPlan plan = entry.plan();
        Topology topology = plan.problem().topology();
        GroupMeasures measures = entry.measures();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("found_by", entry.design().foundBy())
                .put("carried", plan.shares().size())
                .put("throughput", plan.throughput())
                .put("lightpaths", plan.lightpaths())
                .put("light_trees", plan.lightTrees())
                .put("transceivers", plan.transceivers())
                .put("wavelengths_needed", plan.wavelengthsNeeded())
                .put("wavelengths_spanned", plan.wavelengthsSpanned())
                .put("lower_bound", entry.design().lowerBound())
                .put("ungroomed_transceivers", 2 * GroupBounds.ungroomedLightpaths(plan.carried()));
        PlanReport.putProof(json, entry.proof());
        json.put("optimal", entry.optimal())
                .put("bound", entry.bound())
                .put("logical_hops", Math.round(1000 * measures.logicalHops()) / 1000.0)
                .put("most_logical_hops", measures.mostLogicalHops())
                .put("electronic_switching", measures.electronicSwitching())
                .put("most_electronic_switching", Collections.max(measures.switchedUnits()));
        int busiest = measures.busiestNode();
        json.putObject("busiest_node")
                .put(
                        "id",
                        plan.channels().isEmpty()
                                ? null
                                : topology.nodes().get(busiest).id())
                .put("channels", measures.channels().get(busiest))
                .put("electronic_switching", measures.switchedUnits().get(busiest));
        ArrayNode blocked = json.putArray("blocked");
        entry.design()
                .refusals()
                .forEach((index, refusal) ->
                        blocked.add(GroupFormat.toJson(plan.problem().groups().get(index), topology)
                                .put("cause", refusal.cause())
                                .put("reason", refusal.reason())));
        return json;
    }
}
