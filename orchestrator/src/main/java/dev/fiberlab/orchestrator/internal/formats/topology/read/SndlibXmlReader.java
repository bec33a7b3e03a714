package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.XmlElement;
import dev.fiberlab.orchestrator.internal.formats.topology.DefaultEquipment;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.DemandEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.NodeEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.Point;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads SNDlib's XML, both networks and the demand matrices that have no links. */
final class SndlibXmlReader implements TopologyReader {
    private static final Pattern STRUCTURE = Pattern.compile("[<:]networkStructure\\b");

    @Override
    public String format() {
        return "SNDlib's XML";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return XmlElement.hasRoot(file, "network")
                && STRUCTURE.matcher(file.text()).find();
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        return SndlibReader.load(file, parse(file), overrides, warnings);
    }

    private static NetworkEntries parse(TextFile file) {
        XmlElement root = XmlElement.parse(file);
        return new NetworkEntries(
                root.all("networkStructure", "nodes", "node").stream()
                        .map(SndlibXmlReader::node)
                        .toList(),
                root.all("networkStructure", "links", "link").stream()
                        .map(SndlibXmlReader::link)
                        .toList(),
                root.all("demands", "demand").stream()
                        .map(SndlibXmlReader::demand)
                        .toList(),
                DefaultEquipment.STANDARD.capacity(),
                root.all("networkStructure", "nodes").stream()
                        .anyMatch(nodes ->
                                nodes.find("coordinatesType").orElse("").equalsIgnoreCase("pixel")));
    }

    private static NodeEntry node(XmlElement node) {
        return new NodeEntry(
                node.location(),
                node.location().parse("id", node.get("id"), Names::id),
                node.children("coordinates").stream()
                        .filter(place -> !place.children().isEmpty())
                        .findFirst()
                        .map(place -> new Point(place.child("x", Numbers::decimal), place.child("y", Numbers::decimal)))
                        .orElse(null));
    }

    private static LinkEntry link(XmlElement link) {
        return new LinkEntry(
                link.location(),
                link.find("id")
                        .map(id -> link.location().parse("id", id, Names::id))
                        .orElse(TopologyBuilder.UNNAMED),
                link.child("source", Names::id),
                link.child("target", Names::id),
                null,
                false);
    }

    private static DemandEntry demand(XmlElement demand) {
        return new DemandEntry(
                demand.location(),
                demand.child("source", Names::id),
                demand.child("target", Names::id),
                demand.child("demandValue", Numbers::nonNegative));
    }
}
