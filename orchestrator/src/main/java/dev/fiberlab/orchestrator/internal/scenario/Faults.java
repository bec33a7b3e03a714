package dev.fiberlab.orchestrator.internal.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.fiberlab.orchestrator.internal.input.BadInputException;
import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.input.Location;
import dev.fiberlab.orchestrator.internal.input.Names;
import dev.fiberlab.orchestrator.internal.input.YamlValue;
import dev.fiberlab.orchestrator.internal.topology.TopologyNames;
import dev.fiberlab.path.internal.network.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a scenario's cuts and repairs in the order they happen, and refuses those that could do nothing. */
final class Faults {
    private static final String BUSIEST = "busiest";

    private final Topology topology;
    private final TopologyNames names;
    private final Map<Integer, Location> cutAt = new HashMap<>();
    private final List<Action> steps = new ArrayList<>();
    private final ArrayNode stepsJson = JsonNodeFactory.instance.arrayNode();

    Faults(Topology topology) {
        this.topology = topology;
        this.names = new TopologyNames(topology);
    }

    /** An entry of {@code cuts}: a link, or {@code {busiest: true}}, which no link's id can be mistaken for. */
    void addStep(YamlValue entry) {
        if (!entry.isMap()) {
            addStep(entry.text(), entry.location());
        } else if (entry.map(BUSIEST).get(BUSIEST, Choices::bool)) {
            addBusiest(entry.location());
        }
    }

    void addStep(String name, Location where) {
        int link = link(name, where);
        if (cutAt.putIfAbsent(link, where) != null) {
            throw where.error("the link " + Names.quote(id(link)) + " is given twice");
        }
        steps.add(new Action.Cut(link));
        stepsJson.add(id(link));
    }

    void addBusiest(Location where) {
        if (topology.links().isEmpty()) {
            throw where.error("the network has no link to cut");
        }
        if (!steps.isEmpty()) {
            throw busiestIsNotAlone(where);
        }
        steps.add(new Action.CutBusiest());
        stepsJson.addObject().put(BUSIEST, true);
    }

    List<Action> steps() {
        return steps;
    }

    ArrayNode stepsJson() {
        return stepsJson;
    }

    Action.Cut cut(YamlValue name) {
        int link = link(name.text(), name.location());
        Location earlier = cutAt.putIfAbsent(link, name.location());
        if (earlier != null) {
            throw name.error("the link " + Names.quote(id(link)) + " is already cut at that time, by " + earlier);
        }
        return new Action.Cut(link);
    }

    Action.Repair repair(YamlValue name) {
        int link = link(name.text(), name.location());
        if (cutAt.remove(link) == null) {
            throw name.error(
                    "the link " + Names.quote(id(link)) + " is not cut at that time, so it cannot be repaired");
        }
        return new Action.Repair(link);
    }

    String id(int link) {
        return topology.links().get(link).id();
    }

    private int link(String name, Location where) {
        if (steps.contains(new Action.CutBusiest())) {
            throw busiestIsNotAlone(where);
        }
        try {
            return names.link(name);
        } catch (BadInputException e) {
            throw where.error(e.getMessage());
        }
    }

    private static BadInputException busiestIsNotAlone(Location where) {
        return where.error(
                "the busiest link is not known before the run, so no other cut or repair can go with its cut");
    }
}
