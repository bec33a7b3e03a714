package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.DemandEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A graph whose nodes and edges carry free attributes, as in node-link JSON, GML and GraphML. */
record AttributedGraph(Attributes graph, List<Attributes> nodes, List<Attributes> edges, boolean directed) {
    LoadedTopology load(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        return load(file, overrides, new DeferredWarnings(file), names -> List.of(), warnings);
    }

    /** For a format that has demands, which refer to the nodes by id. */
    LoadedTopology load(
            TextFile file,
            TopologyOverrides overrides,
            DeferredWarnings guesses,
            Function<NodeLinkNodes, List<DemandEntry>> demands,
            Consumer<String> warnings) {
        return load(file, overrides, guesses, false, demands, warnings);
    }

    /** For node-link JSON, whose links may give their ends by place. */
    LoadedTopology load(
            TextFile file,
            TopologyOverrides overrides,
            DeferredWarnings guesses,
            boolean fromNetworkX1,
            Function<NodeLinkNodes, List<DemandEntry>> demands,
            Consumer<String> warnings) {
        var equipment = new StatedEquipment(guesses);
        var names = new NodeLinkNodes(nodes, overrides.nodeNames(), equipment, guesses);
        names.acceptPlaces(edges, fromNetworkX1, guesses);
        List<String> ids = linkIds();
        List<LinkEntry> links = IntStream.range(0, edges.size())
                .mapToObj(i -> link(edges.get(i), ids.get(i), names, equipment))
                .toList();
        var entries = new NetworkEntries(
                names.entries(),
                StatedLengths.apply(
                        links, edges, new NodeCoordinates(names.entries(), overrides.kmPerUnit()), overrides, guesses),
                demands.apply(names),
                equipment.capacity(graph),
                false);
        String name = graph.find("name", "label").map(NodeLinkNodes::id).orElse(TopologyBuilder.nameOf(file));
        return NetworkImport.of(graph.location(), name, entries, overrides, guesses, warnings);
    }

    /** Other tools use {@code id} for what several edges share, such as a road. Then links are named by their ends. */
    private List<String> linkIds() {
        List<String> ids = edges.stream()
                .map(edge -> edge.find("id")
                        .filter(id -> !id.isMap())
                        .map(NodeLinkNodes::id)
                        .orElse(TopologyBuilder.UNNAMED))
                .toList();
        Set<String> seen = new HashSet<>();
        return ids.stream().allMatch(id -> id.equals(TopologyBuilder.UNNAMED) || seen.add(id))
                ? ids
                : Collections.nCopies(ids.size(), TopologyBuilder.UNNAMED);
    }

    private LinkEntry link(Attributes edge, String id, NodeLinkNodes names, StatedEquipment equipment) {
        Optional<Boolean> oneWay = edge.flag("one_way");
        return new LinkEntry(
                edge.location(),
                id,
                end(edge, "source", names),
                end(edge, "target", names),
                null,
                oneWay.or(() -> edge.flag("directed")).orElse(directed),
                equipment.of(edge),
                StatedEquipment.srlgs(edge),
                oneWay.isPresent());
    }

    private static String end(Attributes edge, String key, NodeLinkNodes names) {
        YamlValue value = edge.get(key);
        return names.name(value.location(), key, NodeLinkNodes.id(value));
    }
}
