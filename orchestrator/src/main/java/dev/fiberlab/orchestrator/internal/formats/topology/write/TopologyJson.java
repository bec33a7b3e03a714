package dev.fiberlab.orchestrator.internal.formats.topology.write;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableMap;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Map;

/** Writes fiberlab's own format as JSON, with nothing left to a default. Reading it gives an equal topology. */
public final class TopologyJson {
    public static final int VERSION = 1;

    private TopologyJson() {}

    public static ObjectNode of(Topology topology) {
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("version", VERSION).put("name", topology.name());
        json.putObject("defaults").put("capacity", topology.capacity());
        json.set("nodes", nodes(topology));
        json.set("links", links(topology));
        return json;
    }

    public static ArrayNode nodes(Topology topology) {
        ArrayNode nodes = JsonNodeFactory.instance.arrayNode();
        for (Node node : topology.nodes()) {
            ObjectNode entry = nodes.addObject().put("id", node.id());
            coordinates(node).forEach(entry::put);
            entry.set("transceivers", EquipmentValues.transceiversToJson(node.transceivers()));
            entry.put("conversion", node.conversion().toString()).put("splitting", node.splitting());
        }
        return nodes;
    }

    /** By their keys in our formats. */
    static Map<String, Double> coordinates(Node node) {
        Position position = node.position();
        if (position == null) {
            return Map.of();
        }
        return position.planar()
                ? ImmutableMap.of("x", position.x(), "y", position.y())
                : ImmutableMap.of("lon", position.x(), "lat", position.y());
    }

    public static ArrayNode links(Topology topology) {
        ArrayNode links = JsonNodeFactory.instance.arrayNode();
        for (Link link : topology.links()) {
            ObjectNode entry = links.addObject()
                    .put("id", link.id())
                    .put("a", topology.nodes().get(link.a()).id())
                    .put("b", topology.nodes().get(link.b()).id())
                    .put("km", link.km())
                    .put("wavelengths", link.wavelengths())
                    .put("fibers", link.fibers())
                    .put("one_way", link.oneWay());
            link.srlgs().forEach(entry.putArray("srlgs")::add);
        }
        return links;
    }

    public static ObjectNode of(LoadedTopology loaded) {
        ObjectNode json = of(loaded.topology());
        return loaded.demands().isEmpty() ? json : json.set("demands", demands(loaded));
    }

    public static ArrayNode demands(LoadedTopology loaded) {
        List<Node> nodes = loaded.topology().nodes();
        ArrayNode demands = JsonNodeFactory.instance.arrayNode();
        for (RawDemand demand : loaded.demands()) {
            demands.addObject()
                    .put("source", nodes.get(demand.source()).id())
                    .put("target", nodes.get(demand.target()).id())
                    .put("value", demand.value());
        }
        return demands;
    }
}
