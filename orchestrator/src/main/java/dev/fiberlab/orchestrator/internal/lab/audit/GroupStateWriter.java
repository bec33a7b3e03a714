package dev.fiberlab.orchestrator.internal.lab.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.StreamPart;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The light-trees and the groups of {@code state.json}. */
final class GroupStateWriter {
    private final TracedRoutes routes;
    private final ViolationWording wording;
    private final Map<TracedBranch, String> treeIds = new HashMap<>();

    GroupStateWriter(TracedRoutes routes) {
        this.routes = routes;
        wording = routes.switches.wording;
    }

    /** A tree that needs several transmitters is listed once for each. */
    void addTrees(ArrayNode array, BiConsumer<ArrayNode, List<Hop>> addHops) {
        Map<String, Integer> uses = new HashMap<>();
        routes.branches.stream()
                .filter(branch -> !branch.crossConnects.isEmpty())
                .collect(Collectors.groupingBy(TracedBranch::transmitter, LinkedHashMap::new, Collectors.toList()))
                .forEach((transmitter, branches) -> {
                    String tree = branches.get(0).status.order().tree();
                    int use = uses.merge(tree, 1, Integer::sum);
                    String id = tree + (use == 1 ? "" : "~" + use);
                    branches.forEach(branch -> treeIds.put(branch, id));
                    ObjectNode json = array.addObject().put("id", id).put("root", wording.node(transmitter.node()));
                    addNodes(
                            json.putArray("leaves"),
                            branches.stream()
                                    .map(branch -> branch.status.order().target())
                                    .toList());
                    addHops.accept(
                            json.putArray("hops"),
                            branches.stream()
                                    .flatMap(branch -> branch.hops.stream())
                                    .distinct()
                                    .toList());
                });
    }

    /** Call after {@link #addTrees}. */
    void addGroups(
            ArrayNode array, List<GroupOrder> blocked, Function<TracedLightpath, @Nullable String> lightpathIds) {
        Map<String, ArrayNode> flows = new HashMap<>();
        routes.switches
                .legsByGroup()
                .forEach((group, legs) -> flows.put(
                        group.id(),
                        addGroup(array, group, legs.stream().allMatch(ConnectionSnapshot::isUp) ? "up" : "down")));
        blocked.stream()
                .filter(group -> !flows.containsKey(group.id()))
                .forEach(group -> addGroup(array, group, "blocked"));
        for (TracedConnection trace : routes.working) {
            ArrayNode its = trace.status.order().isLeg()
                    ? flows.get(trace.status.order().group().id())
                    : null;
            trace.chain.forEach(lightpath -> addFlows(its, trace.streams(), lightpathIds.apply(lightpath)));
        }
        Set<String> listed = new HashSet<>();
        for (TracedBranch branch : routes.branches) {
            String tree = treeIds.get(branch);
            if (tree != null && listed.add(tree)) {
                addFlows(flows.get(branch.status.order().group().id()), branch.streams(), tree);
            }
        }
    }

    private ArrayNode addGroup(ArrayNode array, GroupOrder group, String status) {
        ObjectNode json = array.addObject().put("id", group.id());
        addNodes(json.putArray("members"), group.members());
        json.put("rate", group.rate()).put("architecture", group.architecture()).put("status", status);
        if (group.hub() != null) {
            json.put("hub", wording.node(group.hub()));
        }
        return json.putArray("flows");
    }

    private void addFlows(@Nullable ArrayNode flows, List<StreamPart> streams, @Nullable String over) {
        if (flows != null && over != null) {
            for (StreamPart part : streams) {
                ObjectNode flow = flows.addObject();
                addNodes(flow.putArray("sources"), part.sources());
                flow.put("units", part.units()).put("over", over);
            }
        }
    }

    private void addNodes(ArrayNode array, List<Integer> nodes) {
        nodes.stream().map(wording::node).forEach(array::add);
    }
}
