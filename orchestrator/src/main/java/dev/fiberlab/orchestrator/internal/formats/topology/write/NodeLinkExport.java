package dev.fiberlab.orchestrator.internal.formats.topology.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.function.Consumer;

/** Writes what NetworkX's {@code node_link_graph} reads, with the equipment as attributes. */
public final class NodeLinkExport {
    private NodeLinkExport() {}

    public static ObjectNode of(LoadedTopology loaded, Consumer<String> warnings) {
        Topology topology = loaded.topology();
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("directed", false).put("multigraph", true);
        ObjectNode graph = json.putObject("graph").put("name", topology.name()).put("capacity", topology.capacity());
        if (!loaded.demands().isEmpty()) {
            writeDemands(loaded, graph.putObject("demands"), warnings);
        }
        json.set("nodes", TopologyJson.nodes(topology));
        ArrayNode edges = json.putArray("edges");
        for (JsonNode entry : TopologyJson.links(topology)) {
            ObjectNode link = (ObjectNode) entry;
            ObjectNode edge = edges.addObject();
            edge.set("source", link.remove("a"));
            edge.set("target", link.remove("b"));
            edge.setAll(link);
        }
        return json;
    }

    private static void writeDemands(LoadedTopology loaded, ObjectNode matrix, Consumer<String> warnings) {
        List<Node> nodes = loaded.topology().nodes();
        int repeated = 0;
        for (RawDemand demand : loaded.demands()) {
            ObjectNode row =
                    matrix.withObjectProperty(nodes.get(demand.source()).id());
            String target = nodes.get(demand.target()).id();
            repeated += row.has(target) ? 1 : 0;
            row.put(target, row.path(target).doubleValue() + demand.value());
        }
        if (repeated > 0) {
            warnings.accept("demands that repeat a source and target (" + repeated
                    + ") are added up in node-link JSON; --to yaml keeps them apart");
        }
    }
}
