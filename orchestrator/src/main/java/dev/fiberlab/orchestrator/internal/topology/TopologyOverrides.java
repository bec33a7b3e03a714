package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.input.Values;
import dev.fiberlab.orchestrator.internal.input.YamlMap;
import dev.fiberlab.path.internal.network.Conversion;
import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a user sets on top of a topology file. Null leaves the matter to the file.
 *
 * @param kmPerUnit declares that SNDlib coordinates are planar, at this scale
 * @param defaultKm the length of a link that has neither a length nor coordinates
 */
public record TopologyOverrides(
        @Nullable Integer wavelengths,
        @Nullable Integer capacity,
        @Nullable Integer transceivers,
        @Nullable Conversion conversion,
        @Nullable Double kmPerUnit,
        @Nullable Double defaultKm,
        @Nullable OppositeLinks oppositeLinks) {
    public static final TopologyOverrides NONE = new TopologyOverrides(null, null, null, null, null, null, null);

    /** The keys that {@link #from} reads. */
    public static final List<String> KEYS = List.of(
            "wavelengths", "capacity", "transceivers", "conversion", "km_per_unit", "default_km", "opposite_links");

    public static TopologyOverrides from(YamlMap map) {
        return new TopologyOverrides(
                map.find("wavelengths", Values::wavelengths).orElse(null),
                map.find("capacity", Values::capacity).orElse(null),
                map.find("transceivers", Values::transceivers).orElse(null),
                map.find("conversion", Values::conversion).orElse(null),
                map.find("km_per_unit", Values::km).orElse(null),
                map.find("default_km", Values::km).orElse(null),
                map.find("opposite_links", text -> Choices.parse(OppositeLinks.class, text))
                        .orElse(null));
    }

    /** These overrides, with their gaps filled from {@code weaker}. */
    public TopologyOverrides orElse(TopologyOverrides weaker) {
        return new TopologyOverrides(
                wavelengths != null ? wavelengths : weaker.wavelengths,
                capacity != null ? capacity : weaker.capacity,
                transceivers != null ? transceivers : weaker.transceivers,
                conversion != null ? conversion : weaker.conversion,
                kmPerUnit != null ? kmPerUnit : weaker.kmPerUnit,
                defaultKm != null ? defaultKm : weaker.defaultKm,
                oppositeLinks != null ? oppositeLinks : weaker.oppositeLinks);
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
