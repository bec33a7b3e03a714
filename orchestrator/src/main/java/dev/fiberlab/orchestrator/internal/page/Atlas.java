package dev.fiberlab.orchestrator.internal.page;

import dev.fiberlab.orchestrator.internal.scenario.Speakers;
import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.Position;
import dev.fiberlab.path.internal.network.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A topology as the page draws it. {@code pce} is the name of the speaker after the last node. */
public record Atlas(String name, int capacity, List<Node> nodes, List<Link> links, String pce) {
    record Node(String id, @Nullable Position position) {}

    public static Atlas of(Topology topology) {
        return new Atlas(
                topology.name(),
                topology.capacity(),
                topology.nodes().stream()
                        .map(node -> new Node(node.id(), node.position()))
                        .toList(),
                topology.links(),
                Speakers.name(topology, topology.nodes().size()));
    }
}
