package dev.fiberlab.orchestrator.internal.formats.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.output.HopJson;
import dev.fiberlab.orchestrator.internal.formats.settings.RecoveryLevel;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** A plan as {@code state.json}. */
public final class PlanDocument {
    static final int VERSION = 1;

    private PlanDocument() {}

    /** The network with nothing on it. */
    static ObjectNode of(Topology topology) {
        ObjectNode state = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("name", topology.name())
                .put("capacity", topology.capacity());
        state.set("nodes", TopologyJson.nodes(topology));
        state.set("links", TopologyJson.links(topology));
        state.path("links").forEach(link -> ((ObjectNode) link).put("up", true));
        return state;
    }

    public static ObjectNode of(Plan plan, IntFunction<String> lightpathIds, IntFunction<String> demandIds) {
        Problem problem = plan.problem();
        Topology topology = problem.topology();
        ObjectNode state = of(topology).put("disjoint", Choices.name(problem.diversity()));
        ArrayNode lightpaths = state.putArray("lightpaths");
        for (Lightpath lightpath : plan.lightpaths()) {
            ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", lightpathIds.apply(lightpaths.size()));
            HopJson.addAll(json.putArray("hops"), lightpath.hops(), topology);
            if (!lightpath.backup().isEmpty()) {
                HopJson.addAll(json.putArray("backup"), lightpath.backup(), topology);
            }
            lightpaths.add(json);
        }
        ArrayNode connections = state.putArray("connections");
        for (int index = 0; index < problem.demands().size(); index++) {
            ServiceSpec demand = problem.demands().get(index);
            Plan.Routing routing =
                    plan.routings().getOrDefault(index, new Plan.Routing(List.of(), List.of(), new TreeMap<>()));
            boolean byLightpath = problem.lightpathLevel() && demand.hasBackup();
            ObjectNode json = describe(connections.addObject().put("id", demandIds.apply(index)), demand, topology)
                    .put("recovery_level", Choices.name(RecoveryLevel.of(byLightpath)))
                    .put("status", routing.working().isEmpty() ? "blocked" : "up");
            routing.working().stream().map(lightpathIds::apply).forEach(json.putArray("working")::add);
            routing.backup().stream().map(lightpathIds::apply).forEach(json.putArray("backup")::add);
            ObjectNode recovery = json.put("active", "working").putObject("recovery");
            routing.recovery()
                    .forEach((link, chain) -> chain.stream()
                            .map(lightpathIds::apply)
                            .forEach(
                                    recovery.putArray(topology.links().get(link).id())::add));
            if (byLightpath) {
                routing.working()
                        .forEach(lightpath -> ((ObjectNode) lightpaths.get(lightpath))
                                .put("protection", Choices.name(demand.scheme())));
            }
        }
        return state;
    }

    public static ObjectNode describe(ObjectNode json, ServiceSpec demand, Topology topology) {
        return Demand.putEndsAndRate(json, demand, topology).put("protection", Choices.name(demand.scheme()));
    }
}
