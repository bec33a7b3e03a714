package dev.fiberlab.orchestrator.internal.formats.topology;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a user sets on top of a topology file. Null leaves the matter to the file.
 *
 * @param kmPerUnit declares that the coordinates in another tool's file are planar, at this scale
 * @param defaultKm the length of a link that has neither a length nor coordinates
 * @param lengthKey the attribute of a link that holds its length
 */
public record TopologyOverrides(
        @Nullable Integer wavelengths,
        @Nullable Integer capacity,
        @Nullable Integer transceivers,
        @Nullable Conversion conversion,
        @Nullable Double kmPerUnit,
        @Nullable Double defaultKm,
        @Nullable OppositeLinks oppositeLinks,
        @Nullable String lengthKey,
        @Nullable LengthUnit lengthUnit,
        @Nullable NodeNaming nodeNames) {
    /** As the length key, has lengths come from coordinates. */
    public static final String NO_LENGTH_KEY = "none";

    public static final TopologyOverrides NONE =
            new TopologyOverrides(null, null, null, null, null, null, null, null, null, null);

    private static final Setting<Integer> WAVELENGTHS = Setting.of(
                    "wavelengths", "N", EquipmentValues::wavelengths, IntNode::valueOf)
            .help("Wavelengths on every fiber.");
    private static final Setting<Integer> CAPACITY = Setting.of(
                    "capacity", "N", EquipmentValues::capacity, IntNode::valueOf)
            .help("Traffic units in one wavelength.");
    private static final Setting<Integer> TRANSCEIVERS = Setting.of(
                    "transceivers", "N|unlimited", EquipmentValues::transceivers, EquipmentValues::transceiversToJson)
            .help("Transmitters, and also receivers, at every node.");
    private static final Setting<Conversion> CONVERSION = Setting.of(
                    "conversion",
                    "none|full|range:D",
                    EquipmentValues::conversion,
                    value -> TextNode.valueOf(value.toString()))
            .help("Wavelength conversion at every node.");
    private static final Setting<Double> KM_PER_UNIT = Setting.decimal("km_per_unit", "KM", 0, EquipmentValues.MAX_KM)
            .help("Read the coordinates in another tool's file as planar, at this scale.");
    private static final Setting<Double> DEFAULT_KM = Setting.decimal("default_km", "KM", 0, EquipmentValues.MAX_KM)
            .help("Length of a link that has no length and no coordinates.");
    private static final Setting<OppositeLinks> OPPOSITE_LINKS = Setting.choice(
                    "opposite_links", List.of(OppositeLinks.values()))
            .help(
                    "Whether A-B and B-A in another tool's file are one link or two; add also makes an arc with no opposite two-way.");
    private static final Setting<String> LENGTH_KEY = Setting.of(
                    "length_key", "KEY|" + NO_LENGTH_KEY, Names::id, TextNode::valueOf)
            .help("The attribute with a link's length in another tool's file; none uses coordinates.");
    private static final Setting<LengthUnit> LENGTH_UNIT = Setting.choice("length_unit", List.of(LengthUnit.values()))
            .help("The unit of the lengths in another tool's file.");
    private static final Setting<NodeNaming> NODE_NAMES = Setting.choice("node_names", List.of(NodeNaming.values()))
            .help("What the nodes of another tool's file are called by.");

    public static final List<Setting<?>> EQUIPMENT = List.of(WAVELENGTHS, CAPACITY, TRANSCEIVERS, CONVERSION);

    public static final List<Setting<?>> SETTINGS = Setting.join(
            List.of(EQUIPMENT, List.of(KM_PER_UNIT, DEFAULT_KM, OPPOSITE_LINKS, LENGTH_KEY, LENGTH_UNIT, NODE_NAMES)));

    public static TopologyOverrides from(Settings settings) {
        return new TopologyOverrides(
                settings.find(WAVELENGTHS).orElse(null),
                settings.find(CAPACITY).orElse(null),
                settings.find(TRANSCEIVERS).orElse(null),
                settings.find(CONVERSION).orElse(null),
                settings.find(KM_PER_UNIT).orElse(null),
                settings.find(DEFAULT_KM).orElse(null),
                settings.find(OPPOSITE_LINKS).orElse(null),
                settings.find(LENGTH_KEY).orElse(null),
                settings.find(LENGTH_UNIT).orElse(null),
                settings.find(NODE_NAMES).orElse(null));
    }

    /** Sets the equipment of every node and link. The overrides for lengths act earlier, while a file is read. */
    public Topology applyTo(Topology topology) {
        return new Topology(
                topology.name(),
                Objects.requireNonNullElse(capacity, topology.capacity()),
                topology.nodes().stream().map(this::applyTo).toList(),
                topology.links().stream().map(this::applyTo).toList());
    }

    private Node applyTo(Node node) {
        return new Node(
                node.id(),
                node.position(),
                Objects.requireNonNullElse(conversion, node.conversion()),
                Objects.requireNonNullElse(transceivers, node.transceivers()),
                node.splitting());
    }

    private Link applyTo(Link link) {
        return new Link(
                link.id(),
                link.a(),
                link.b(),
                link.km(),
                Objects.requireNonNullElse(wavelengths, link.wavelengths()),
                link.fibers(),
                link.srlgs(),
                link.oneWay());
    }
}
