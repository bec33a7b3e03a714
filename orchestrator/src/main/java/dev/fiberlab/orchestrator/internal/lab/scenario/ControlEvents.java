package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the events of a scenario that trouble the control plane. */
final class ControlEvents {
    static final List<String> KINDS = List.of("crash", "restart", "impair", "heal", "partition", "rejoin");

    private final ControlFaultSequence faults;
    private final BiConsumer<String, JsonNode> record;

    /** Hands each event's key and value to {@code record}, in a form that reads back as the same. */
    ControlEvents(Topology topology, BiConsumer<String, JsonNode> record) {
        this.record = record;
        faults = new ControlFaultSequence(topology, record);
    }

    /** Call in order of time. */
    Action read(String kind, YamlValue value) {
        return switch (kind) {
            case "crash" -> new Action.Impair(note(kind, value.as(faults::crash), true));
            case "restart" -> new Action.Heal(note(kind, value.as(faults::restart), false));
            case "impair" -> new Action.Impair(impair(value));
            case "heal" -> new Action.Heal(value.as(faults::heal));
            case "partition" -> new Action.Impair(withNodes(kind, value, faults::partition));
            default -> new Action.Heal(withNodes(kind, value, faults::rejoin));
        };
    }

    private ControlFault note(String kind, ControlFault.Crash crash, boolean dead) {
        faults.setDead(crash.speaker(), dead);
        record.accept(kind, TextNode.valueOf(crash.name()));
        return crash;
    }

    private ControlFault impair(YamlValue value) {
        if (!value.isMap()) {
            return value.as(link -> faults.impair(link, ChannelImpairment.SILENCE));
        }
        YamlMap map = value.map(Stream.concat(Stream.of("link"), ImpairmentSettings.KEYS.stream())
                .toList());
        ChannelImpairment noise = ImpairmentSettings.read(map);
        return value.location().parse("impair", map.get("link").text(), link -> faults.impair(link, noise));
    }

    private static ControlFault withNodes(String kind, YamlValue value, Function<List<String>, ControlFault> order) {
        List<String> nodes = value.list().stream().map(YamlValue::text).toList();
        try {
            return order.apply(nodes);
        } catch (BadInputException e) {
            throw value.error(kind + ": " + e.getMessage());
        }
    }
}
