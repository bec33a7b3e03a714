package dev.fiberlab.orchestrator.internal.formats.page;

import dev.fiberlab.orchestrator.internal.formats.topology.SpeakerNames;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A topology as the page draws it. {@code pce} is the name of the speaker after the last node. */
public record PageTopology(String name, int capacity, List<PlacedNode> nodes, List<Link> links, String pce) {
    record PlacedNode(String id, @Nullable Position position) {}

    public static PageTopology of(Topology topology) {
        return new PageTopology(
                topology.name(),
                topology.capacity(),
                topology.nodes().stream()
                        .map(node -> new PlacedNode(node.id(), node.position()))
                        .toList(),
                topology.links(),
                SpeakerNames.name(topology, topology.nodes().size()));
    }
}
