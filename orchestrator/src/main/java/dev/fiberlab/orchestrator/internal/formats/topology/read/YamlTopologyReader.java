package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.CoordinateLengths;
import dev.fiberlab.orchestrator.internal.formats.topology.DefaultEquipment;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads fiberlab's own format, which guesses nothing. */
final class YamlTopologyReader implements TopologyReader {

    private static final List<String> LINK_KEYS =
            List.of("id", "a", "b", "km", "wavelengths", "fibers", "srlgs", "one_way");
    private static final String ONE_KIND = "a network has either lon and lat, or x and y, but not both";
    private static final Pattern TOP_KEY =
            Pattern.compile("\\b(version|name|defaults|nodes|links)[\"']?[ \\t]*:", Pattern.CASE_INSENSITIVE);

    @Override
    public String format() {
        return "fiberlab's YAML";
    }

    @Override
    public boolean recognizes(TextFile file) {
        return !file.text().stripLeading().startsWith("<")
                && TOP_KEY.matcher(file.text()).find();
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        return read(YamlValue.parse(file), TopologyBuilder.nameOf(file), overrides);
    }

    static LoadedTopology read(YamlValue document, String fallbackName, TopologyOverrides overrides) {
        YamlMap top = document.document(TopologyJson.VERSION, List.of("name", "defaults", "nodes", "links", "demands"));
        DefaultEquipment defaults = top.find("defaults")
                .map(value -> DefaultEquipment.STANDARD.with(value.map(DefaultEquipment.KEYS)))
                .orElse(DefaultEquipment.STANDARD);
        var builder = new TopologyBuilder();
        Topology topology = build(builder, top, defaults, fallbackName, LINK_KEYS, overrides);
        return new LoadedTopology(
                topology,
                top.list("demands").stream()
                        .map(entry -> demand(entry, builder))
                        .toList());
    }

    static Topology ofState(YamlMap state, TopologyOverrides overrides) {
        return build(
                new TopologyBuilder(),
                state,
                DefaultEquipment.STANDARD.with(state),
                "network",
                Stream.concat(LINK_KEYS.stream(), Stream.of("up")).toList(),
                overrides);
    }

    private static Topology build(
            TopologyBuilder builder,
            YamlMap top,
            DefaultEquipment defaults,
            String fallbackName,
            List<String> linkKeys,
            TopologyOverrides overrides) {
        List<YamlValue> nodes = top.get("nodes").list();
        List<YamlValue> links = top.list("links");
        TopologyBuilder.requireWithinLimits(top.location(), nodes.size(), links.size());
        Set<Boolean> planar = new HashSet<>();
        for (YamlValue entry : nodes) {
            Node node = node(entry, defaults);
            if (node.position() != null && planar.add(node.position().planar()) && planar.size() > 1) {
                throw entry.error(ONE_KIND);
            }
            builder.addNode(entry.location(), node);
        }
        for (YamlValue entry : links) {
            builder.addLink(entry.location(), link(entry.map(linkKeys), defaults, builder, overrides));
        }
        String name = top.find("name", Names::id).orElse(fallbackName);
        return builder.build(top.get("nodes").location(), name, defaults.capacity());
    }

    private static Node node(YamlValue entry, DefaultEquipment defaults) {
        if (!entry.isMap()) {
            return defaults.node(entry.as(Names::id), null);
        }
        YamlMap node = entry.map("id", "lon", "lat", "x", "y", "conversion", "transceivers", "splitting");
        return defaults.with(node).node(node.get("id", Names::id), position(node));
    }

    private static @Nullable Position position(YamlMap node) {
        boolean degrees = node.find("lon").isPresent() || node.find("lat").isPresent();
        if (node.find("x").isPresent() || node.find("y").isPresent()) {
            if (degrees) {
                throw node.error(ONE_KIND);
            }
            Function<String, Double> finite = text -> Numbers.decimal(text, -Double.MAX_VALUE, Double.MAX_VALUE);
            return new Position(node.get("x", finite), node.get("y", finite), true);
        }
        return degrees
                ? new Position(
                        node.get("lon", text -> Numbers.decimal(text, -180, 180)),
                        node.get("lat", text -> Numbers.decimal(text, -90, 90)))
                : null;
    }

    private static Link link(
            YamlMap link, DefaultEquipment defaults, TopologyBuilder builder, TopologyOverrides overrides) {
        int a = link.get("a", builder::indexOf);
        int b = link.get("b", builder::indexOf);
        return defaults.with(link)
                .link(
                        link.find("id", Names::id).orElse(TopologyBuilder.UNNAMED),
                        a,
                        b,
                        link.find("km", EquipmentValues::km)
                                .orElseGet(() -> unstatedKm(link, builder.node(a), builder.node(b), overrides)),
                        link.list("srlgs").stream()
                                .map(srlg -> srlg.as(Names::id))
                                .distinct()
                                .toList(),
                        link.find("one_way", Choices::bool).orElse(false));
    }

    private static double unstatedKm(YamlMap link, Node a, Node b, TopologyOverrides overrides) {
        if (a.position() != null && b.position() != null && !a.position().planar()) {
            return CoordinateLengths.greatCircleKm(a.position(), b.position());
        }
        if (overrides.defaultKm() != null) {
            return overrides.defaultKm();
        }
        throw link.error("the link has no km, and the node "
                + Names.quote((a.position() == null || a.position().planar() ? a : b).id())
                + " has no lon and lat; add either, or pass --default-km");
    }

    private static RawDemand demand(YamlValue entry, TopologyBuilder builder) {
        YamlMap demand = entry.map("source", "target", "value");
        return new RawDemand(
                demand.get("source", builder::indexOf),
                demand.get("target", builder::indexOf),
                demand.get("value", Numbers::nonNegative));
    }
}
