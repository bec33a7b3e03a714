package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.ValueTree;
import dev.fiberlab.orchestrator.internal.formats.text.XmlElement;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.DemandEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the nodes of a Net2Plan design, and the links and demands of its first layer. */
final class Net2PlanReader implements TopologyReader {
    @Override
    public String format() {
        return "Net2Plan's .n2p";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return XmlElement.hasRoot(file, "network");
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        XmlElement root = XmlElement.parse(file);
        var guesses = new DeferredWarnings(file);
        // The oldest version has no layers and no ids, and knows a node by its place in the list.
        List<XmlElement> nodes = new ArrayList<>(root.all("physicalTopology", "node"));
        List<XmlElement> links = new ArrayList<>(root.all("physicalTopology", "link"));
        List<XmlElement> demands = new ArrayList<>(root.all("demandSet", "demandEntry"));
        nodes.addAll(root.children("node"));
        List<XmlElement> layers = root.children("layer");
        if (!layers.isEmpty()) {
            links.addAll(layers.get(0).children("link"));
            demands.addAll(layers.get(0).children("demand"));
        }
        TopologyBuilder.requireWithinLimits(root.location(), nodes.size(), links.size());
        if (layers.size() > 1) {
            guesses.add(layers.get(1).location(), "the layers after the first are left out");
        }
        Map<String, List<String>> risks = risksByLink(root, guesses);
        var graph = new AttributedGraph(
                new Attributes(renamed(root, Map.of("name", "name")).build()),
                nodes.stream().map(Net2PlanReader::node).toList(),
                links.stream().map(link -> link(link, risks)).toList(),
                true);
        return graph.load(
                file,
                overrides,
                guesses,
                names -> demands.stream().map(demand -> demand(demand, names)).toList(),
                warnings);
    }

    private static Attributes node(XmlElement node) {
        return new Attributes(renamed(node, Map.of("id", "id", "name", "name", "xCoord", "x", "yCoord", "y"))
                .build());
    }

    private static Attributes link(XmlElement link, Map<String, List<String>> risks) {
        ValueTree values = renamed(link, Map.of());
        values.add(link.location(), "source", link.get("originNodeId"));
        values.add(link.location(), "target", link.get("destinationNodeId"));
        link.find("lengthInKm", "linkLengthInKm").ifPresent(km -> values.add(link.location(), "km", km));
        risks.getOrDefault(link.find("id").orElse(""), List.of())
                .forEach(risk -> values.add(link.location(), "srlgs", risk));
        return new Attributes(values.build());
    }

    private static ValueTree renamed(XmlElement element, Map<String, String> names) {
        var values = new ValueTree(element.location());
        names.forEach((from, to) -> element.find(from).ifPresent(text -> values.add(element.location(), to, text)));
        return values;
    }

    private static Map<String, List<String>> risksByLink(XmlElement root, DeferredWarnings guesses) {
        Map<String, List<String>> risks = new HashMap<>();
        int partial = 0;
        for (XmlElement group : root.children("srg")) {
            Optional<String> links = group.find("links");
            if (links.isPresent()) {
                String name = "srg-" + group.get("id");
                for (String link : links.get().split("\\s+", -1)) {
                    risks.computeIfAbsent(link, absent -> new ArrayList<>()).add(name);
                }
            }
            if (links.isEmpty() || group.find("nodes").isPresent()) {
                partial++;
            }
        }
        if (partial > 0) {
            guesses.add("SRGs (" + partial + ") lose the members that are not in their 'links' attribute");
        }
        return risks;
    }

    private static DemandEntry demand(XmlElement demand, NodeLinkNodes nodes) {
        Location at = demand.location();
        String value = demand.find("offeredTrafficInErlangs").orElseGet(() -> demand.get("offeredTraffic"));
        return new DemandEntry(
                at,
                nodes.name(at, "ingressNodeId", demand.get("ingressNodeId")),
                nodes.name(at, "egressNodeId", demand.get("egressNodeId")),
                at.parse("offered traffic", value, Numbers::nonNegative));
    }
}
