package dev.fiberlab.orchestrator.internal.lab.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionStatus;
import dev.fiberlab.proto.internal.RouteProto.GroupOrder;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.StreamPart;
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
final class GroupState {
    private final TracedRoutes routes;
    private final ViolationWording wording;
    private final Map<BranchTrace, String> treeIds = new HashMap<>();

    GroupState(TracedRoutes routes) {
        this.routes = routes;
        wording = routes.switches.wording;
    }

    /** A tree that needs several transmitters is listed once for each. */
    void addTrees(ArrayNode array, BiConsumer<ArrayNode, List<RouteHop>> addHops) {
        Map<String, Integer> uses = new HashMap<>();
        routes.branches.stream()
                .filter(branch -> !branch.crossConnects.isEmpty())
                .collect(Collectors.groupingBy(BranchTrace::transmitter, LinkedHashMap::new, Collectors.toList()))
                .forEach((transmitter, branches) -> {
                    String tree = branches.get(0).status.getOrder().getLeg().getTree();
                    int use = uses.merge(tree, 1, Integer::sum);
                    String id = tree + (use == 1 ? "" : "~" + use);
                    branches.forEach(branch -> treeIds.put(branch, id));
                    ObjectNode json = array.addObject().put("id", id).put("root", wording.node(transmitter.node()));
                    addNodes(
                            json.putArray("leaves"),
                            branches.stream()
                                    .map(branch -> branch.status.getOrder().getTarget())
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
                        group.getId(),
                        addGroup(array, group, legs.stream().allMatch(ConnectionStatus::getUp) ? "up" : "down")));
        blocked.stream()
                .filter(group -> !flows.containsKey(group.getId()))
                .forEach(group -> addGroup(array, group, "blocked"));
        for (ConnectionTrace trace : routes.working) {
            ArrayNode its = trace.status.getOrder().hasLeg()
                    ? flows.get(trace.status.getOrder().getLeg().getGroup().getId())
                    : null;
            trace.chain.forEach(lightpath -> addFlows(its, trace.streams(), lightpathIds.apply(lightpath)));
        }
        Set<String> listed = new HashSet<>();
        for (BranchTrace branch : routes.branches) {
            String tree = treeIds.get(branch);
            if (tree != null && listed.add(tree)) {
                addFlows(flows.get(branch.status.getOrder().getLeg().getGroup().getId()), branch.streams(), tree);
            }
        }
    }

    private ArrayNode addGroup(ArrayNode array, GroupOrder group, String status) {
        ObjectNode json = array.addObject().put("id", group.getId());
        addNodes(json.putArray("members"), group.getMembersList());
        json.put("rate", group.getRate())
                .put("architecture", group.getArchitecture())
                .put("status", status);
        if (group.hasHub()) {
            json.put("hub", wording.node(group.getHub()));
        }
        return json.putArray("flows");
    }

    private void addFlows(@Nullable ArrayNode flows, List<StreamPart> streams, @Nullable String over) {
        if (flows != null && over != null) {
            for (StreamPart part : streams) {
                ObjectNode flow = flows.addObject();
                addNodes(flow.putArray("sources"), part.getSourcesList());
                flow.put("units", part.getUnits()).put("over", over);
            }
        }
    }

    private void addNodes(ArrayNode array, List<Integer> nodes) {
        nodes.stream().map(wording::node).forEach(array::add);
    }
}
