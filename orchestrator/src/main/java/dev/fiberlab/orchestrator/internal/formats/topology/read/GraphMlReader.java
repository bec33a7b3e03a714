package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.ValueTree;
import dev.fiberlab.orchestrator.internal.formats.text.XmlElement;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads GraphML. JGraphT's importers give no line for an entry, and either demand the schema or skip key defaults. */
final class GraphMlReader implements TopologyReader {
    @Override
    public String format() {
        return "GraphML";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return XmlElement.hasRoot(file, "graphml");
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        XmlElement root = XmlElement.parse(file);
        List<XmlElement> graphs = root.children("graph");
        if (graphs.isEmpty()) {
            throw root.location().error("<graphml> holds no <graph>");
        }
        if (graphs.size() > 1) {
            throw graphs.get(1).location().error("a second graph starts here; a file holds one");
        }
        XmlElement graph = graphs.get(0);
        TopologyBuilder.requireWithinLimits(
                graph.location(),
                graph.children("node").size(),
                graph.children("edge").size());
        var keys = new Keys(root);
        List<Attributes> nodes = new ArrayList<>();
        List<Attributes> edges = new ArrayList<>();
        collect(graph, keys, nodes, edges);
        String direction = graph.location()
                .parse(
                        "edgedefault",
                        graph.find("edgedefault").orElse("undirected"),
                        text -> Choices.oneOf(List.of("directed", "undirected"), text));
        return new AttributedGraph(keys.attributes(graph), nodes, edges, direction.equals("directed"))
                .load(file, overrides, warnings);
    }

    /** A graph inside a node, which is how editors group nodes, joins the outer one. */
    private static void collect(XmlElement graph, Keys keys, List<Attributes> nodes, List<Attributes> edges) {
        for (XmlElement child : graph.children()) {
            switch (child.name()) {
                case "node" -> nodes.add(keys.attributes(child, "id"));
                case "edge" -> edges.add(keys.attributes(child, "source", "target", "directed"));
                case "hyperedge" -> throw child.location().error("a <hyperedge> cannot be a link; use <edge>");
                default -> {}
            }
            child.children("graph").forEach(inner -> collect(inner, keys, nodes, edges));
        }
    }

    /** The names and defaults that the file declares for its data. */
    private static final class Keys {
        private final Map<String, String> names = new HashMap<>();
        private final Map<String, Attributes> defaults = new HashMap<>();

        Keys(XmlElement root) {
            for (String kind : List.of("graph", "node", "edge")) {
                var values = new ValueTree(root.location());
                for (XmlElement key : root.children("key")) {
                    String name = key.find("attr.name").orElse(key.get("id"));
                    names.put(key.get("id"), name);
                    if (List.of(kind, "all").contains(key.find("for").orElse("all"))) {
                        key.children("default").forEach(value -> values.add(value.location(), name, value.text()));
                    }
                }
                defaults.put(kind, new Attributes(values.build()));
            }
        }

        /** The element's data, but for its {@code own} XML attributes, which data of the same name cannot replace. */
        Attributes attributes(XmlElement element, String... own) {
            var values = new ValueTree(element.location());
            for (String key : own) {
                element.find(key).ifPresent(value -> values.add(element.location(), key, value));
            }
            Set<String> stated = new HashSet<>(List.of(own));
            for (XmlElement data : element.children("data")) {
                String name = names.getOrDefault(data.get("key"), data.get("key"));
                stated.add(Attributes.fold(name));
                if (!List.of(own).contains(name)) {
                    values.add(data.location(), name, data.text());
                }
            }
            if (!stated.contains("id")) {
                element.find("id").ifPresent(id -> values.add(element.location(), "id", id));
            }
            if (!stated.contains("label")) {
                drawnLabel(element).ifPresent(label -> values.add(label.location(), "label", label.text()));
            }
            return new Attributes(values.build(), defaults.get(element.name()));
        }

        /** yEd keeps a node's label among the details of its shape. */
        private static Optional<XmlElement> drawnLabel(XmlElement element) {
            return element.children("data").stream()
                    .flatMap(data -> data.children().stream())
                    .flatMap(shape -> shape.children("NodeLabel").stream())
                    .findFirst();
        }
    }
}
