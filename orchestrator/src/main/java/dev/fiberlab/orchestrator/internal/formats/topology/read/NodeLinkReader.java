package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.ValueTree;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.DemandEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the JSON of NetworkX's {@code node_link_data}. */
final class NodeLinkReader implements TopologyReader {
    private final JsonOutline json;

    NodeLinkReader(JsonOutline json) {
        this.json = json;
    }

    @Override
    public String format() {
        return "NetworkX's node-link JSON";
    }

    /** Our own format has nodes and links too, but none of NetworkX's other keys, and its links have no source. */
    @Override
    public boolean recognizes(TextFile file) {
        Set<String> keys = json.keys();
        return Stream.of("directed", "multigraph", "graph", "edges.source").anyMatch(keys::contains)
                || (keys.contains("links.source") && !keys.contains("version") && !keys.contains("defaults"));
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {

        var guesses = new DeferredWarnings(file);
        var top = new Attributes(json.document());
        Location start = top.get("nodes").location();
        TopologyBuilder.requireWithinLimits(
                start, top.count("nodes"), Math.max(top.count("links"), top.count("edges")));
        var graph = new Attributes(
                top.find("graph").filter(YamlValue::isMap).orElseGet(() -> new ValueTree(start).build()));
        return new AttributedGraph(
                        graph,
                        top.maps("nodes"),
                        edges(top),
                        top.flag("directed").orElse(false))
                .load(
                        file,
                        overrides,
                        guesses,
                        // Only NetworkX 1 writes the graph's attributes as a list of pairs.
                        top.find("graph").filter(YamlValue::isList).isPresent(),
                        nodes -> graph.find("demands")
                                .map(found -> demands(found, nodes, guesses))
                                .orElse(List.of()),
                        warnings);
    }

    private static List<Attributes> edges(Attributes top) {
        boolean hasLinks = top.find("links").isPresent();
        if (hasLinks == top.find("edges").isPresent()) {
            throw hasLinks
                    ? top.get("edges").error("the file has both 'links' and 'edges'; keep one")
                    : top.location().error("the key 'links' or 'edges' is missing");
        }
        return top.maps(hasLinks ? "links" : "edges");
    }

    /** TopoHub's form, since NetworkX has none of its own. */
    private static List<DemandEntry> demands(YamlValue matrix, NodeLinkNodes nodes, DeferredWarnings guesses) {
        List<DemandEntry> demands = new ArrayList<>();
        if (!matrix.isMap()) {
            if (!matrix.list().isEmpty()) {
                guesses.add(
                        matrix.location(),
                        "the demands are left out, since their form is not {source: {target: value}}");
            }
            return demands;
        }
        YamlMap rows = matrix.openMap();
        for (String source : rows.keys()) {
            YamlMap row = rows.get(source).openMap();
            for (String target : row.keys()) {
                row.find(target)
                        .filter(value -> !Attributes.isBlank(value))
                        .ifPresent(value -> demands.add(new DemandEntry(
                                value.location(),
                                nodes.name(row.location(), "demands", source),
                                nodes.name(value.location(), "demands", target),
                                value.location().parse("demands", value.text(), Numbers::nonNegative))));
            }
        }
        return demands;
    }
}
