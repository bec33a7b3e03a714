package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Durations;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Follows a scenario's cuts and repairs in the order they happen, and refuses those that could do nothing. */
final class FaultSequence {
    private static final String BUSIEST = "busiest";

    private final Topology topology;
    private final FaultNames names;
    private final Map<Fault, Location> cutAt = new LinkedHashMap<>();
    private final Map<Fault, Long> flapsUntilNanos = new HashMap<>();
    private final List<Action> steps = new ArrayList<>();
    private final ArrayNode stepsJson = JsonNodeFactory.instance.arrayNode();

    /** A fault, and a text that reads back as it. */
    record Named(Fault fault, String text) {}

    FaultSequence(Topology topology) {
        this.topology = topology;
        this.names = new FaultNames(topology);
    }

    /** An entry of {@code cuts}: a fault, or {@code {busiest: true}}, which no link's id can be mistaken for. */
    void addStep(YamlValue entry) {
        if (!entry.isMap()) {
            addStep(entry.text(), entry.location());
        } else if (entry.map(BUSIEST).get(BUSIEST, Choices::bool)) {
            addBusiest(entry.location());
        }
    }

    void addStep(String name, Location where) {
        Named cut = read(name, where);
        if (cutAt.putIfAbsent(cut.fault(), where) != null) {
            throw where.error(describe(cut.fault()) + " is given twice");
        }
        steps.add(new Action.CutFibers(cut.fault()));
        stepsJson.add(cut.text());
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

    /** The cuts and repairs of a flap, which is a fault's name or a mapping. */
    List<TimedAction> flap(YamlValue value, long atNanos, ObjectNode written) {
        YamlMap map = value.isMap() ? value.map("link", "count", "down", "up") : YamlMap.EMPTY;
        Flap flap = Flap.read(map);
        Named cut = cut(value.isMap() ? map.get("link") : value, atNanos);
        cutAt.remove(cut.fault());
        flapsUntilNanos.put(cut.fault(), atNanos + flap.lastsNanos());
        flap.write(written.put("link", cut.text()));
        return flap.expand(cut.fault(), atNanos);
    }

    private Named readNotFlapping(YamlValue name, long atNanos) {
        Named named = read(name.text(), name.location());
        long untilNanos = flapsUntilNanos.getOrDefault(named.fault(), 0L);
        if (atNanos < untilNanos) {
            throw name.error(describe(named.fault()) + " is flapping until " + Durations.format(untilNanos));
        }
        return named;
    }

    Named cut(YamlValue name, long atNanos) {
        Named cut = readNotFlapping(name, atNanos);
        Location earlier = cutAt.putIfAbsent(cut.fault(), name.location());
        if (earlier != null) {
            throw name.error(describe(cut.fault()) + " is already cut at that time, by " + earlier);
        }
        return cut;
    }

    Named repair(YamlValue name, long atNanos) {
        Named repair = readNotFlapping(name, atNanos);
        if (cutAt.remove(repair.fault()) == null) {
            throw name.error(describe(repair.fault()) + " is not cut at that time, so it cannot be repaired"
                    + cutAt.keySet().stream()
                            .filter(cut -> !Collections.disjoint(
                                    cut.fibersByArc().keySet(),
                                    repair.fault().fibersByArc().keySet()))
                            .findFirst()
                            .map(cut -> "; a repair names what was cut, such as " + Names.quote(cut.name()))
                            .orElse(""));
        }
        return repair;
    }

    private String describe(Fault fault) {
        boolean wholeLink = topology.links().stream().anyMatch(link -> link.id().equals(fault.name()));
        return (wholeLink ? "the link " : "the fault ") + Names.quote(fault.name());
    }

    private Named read(String name, Location where) {
        if (steps.contains(new Action.CutBusiest())) {
            throw busiestIsNotAlone(where);
        }
        try {
            Fault fault = names.fault(name);
            return new Named(fault, names.spelling(fault, name));
        } catch (BadInputException e) {
            throw where.error(e.getMessage());
        }
    }

    private static BadInputException busiestIsNotAlone(Location where) {
        return where.error(
                "the busiest link is not known before the run, so no other cut or repair can go with its cut");
    }
}
