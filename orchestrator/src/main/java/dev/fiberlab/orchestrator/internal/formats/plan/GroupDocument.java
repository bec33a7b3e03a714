package dev.fiberlab.orchestrator.internal.formats.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.demands.GroupFormat;
import dev.fiberlab.orchestrator.internal.formats.output.HopJson;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.driver.PlanIds;
import dev.fiberlab.path.internal.planning.group.Approximations;
import dev.fiberlab.path.internal.planning.group.GroupDesign;
import dev.fiberlab.path.internal.planning.group.GroupHeuristic;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupPlan.Share;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A design for groups as {@code state.json}. */
public final class GroupDocument {
    private GroupDocument() {}

    public static ObjectNode of(GroupDesign design) {
        GroupPlan plan = design.plan();
        Topology topology = plan.problem().topology();
        List<String> ids = PlanIds.channels(plan);
        ObjectNode state = PlanDocument.of(topology);
        ArrayNode lightpaths = state.putArray("lightpaths");
        state.putArray("connections");
        ArrayNode trees = state.putArray("light_trees");
        for (int index = 0; index < ids.size(); index++) {
            Lightpath channel = plan.channels().get(index);

            ObjectNode json =
                    (channel.isTree() ? trees : lightpaths).addObject().put("id", ids.get(index));
            if (channel.isTree()) {
                json.put("root", topology.nodes().get(channel.source()).id());
                names(topology, channel.leaves()).forEach(json.putArray("leaves")::add);
            }
            HopJson.addAll(json.putArray("hops"), channel.hops(), topology);
        }
        ArrayNode groups = state.putArray("groups");
        Map<Integer, String> hubs = hubs(design);
        for (int index = 0; index < plan.problem().groups().size(); index++) {
            ObjectNode json = GroupFormat.toJson(plan.problem().groups().get(index), topology)
                    .put("architecture", Choices.name(plan.problem().architecture()))
                    .put("status", plan.shares().containsKey(index) ? "up" : "blocked");
            if (hubs.containsKey(index)) {
                json.put("hub", hubs.get(index));
            }
            ArrayNode flows = json.putArray("flows");
            for (Share share : plan.shares().getOrDefault(index, List.of())) {
                ObjectNode flow = flows.addObject();
                names(topology, share.stream().sources()).forEach(flow.putArray("sources")::add);
                flow.put("units", share.units()).put("over", ids.get(share.channel()));
            }
            groups.add(json);
        }
        return state;
    }

    /** By the index of each group that has one: the node that codes its streams, or the one hub of the hub algorithm. */
    public static Map<Integer, String> hubs(GroupDesign design) {
        Topology topology = design.plan().problem().topology();
        Map<Integer, String> hubs = new HashMap<>();
        if (design.foundBy().equals(Choices.name(GroupHeuristic.HUB))) {
            String hub = topology.nodes()
                    .get(Approximations.hub(topology, design.plan().carried()))
                    .id();
            design.plan().shares().keySet().forEach(index -> hubs.put(index, hub));
        }
        design.layout()
                .flows()
                .forEach((index, flows) -> flows.stream()
                        .filter(flow -> flow.stream().sources().size() > 1)
                        .findFirst()
                        .ifPresent(flow -> hubs.put(
                                index, topology.nodes().get(flow.over().root()).id())));
        return hubs;
    }

    public static List<String> names(Topology topology, List<Integer> nodes) {
        return nodes.stream().map(node -> topology.nodes().get(node).id()).toList();
    }
}
