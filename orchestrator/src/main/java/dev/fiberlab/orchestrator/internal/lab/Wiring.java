package dev.fiberlab.orchestrator.internal.lab;

import dev.fiberlab.agent.internal.hardware.Equipment;
import dev.fiberlab.agent.internal.hardware.Port;
import dev.fiberlab.path.internal.network.Link;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.network.Topology;
import java.util.ArrayList;
import java.util.List;

/** Deals a topology out to its speakers. The PCE takes the number after the last node, and its link the one after the last link. */
final class Wiring {
    private final Topology topology;
    private final int pceNode;
    private final List<List<Port>> ports = new ArrayList<>();

    Wiring(Topology topology, LabSettings settings) {
        this.topology = topology;
        pceNode = settings.pceNode();
        for (int speaker = 0; speaker < speakerCount(); speaker++) {
            ports.add(new ArrayList<>());
        }
        for (int arc = 0; arc < topology.arcLimit(); arc++) {
            Link link = topology.links().get(Topology.linkOf(arc));
            ports.get(topology.from(arc))
                    .add(new Port(
                            Topology.linkOf(arc),
                            link.km(),
                            link.fibers(),
                            link.wavelengths(),
                            link.srlgs(),
                            topology.hasArc(arc),
                            settings.inBand()));
        }
        ports.get(pceNode).add(Port.controlOnly(pceLink()));
        ports.get(pce()).add(Port.controlOnly(pceLink()));
    }

    int speakerCount() {
        return pce() + 1;
    }

    int pce() {
        return topology.nodes().size();
    }

    int pceLink() {
        return topology.links().size();
    }

    List<Port> ports(int speaker) {
        return ports.get(speaker);
    }

    Equipment equipment(int node) {
        Node shape = topology.nodes().get(node);
        return new Equipment(topology.capacity(), shape.conversion(), shape.transceivers(), ports(node));
    }

    int farEnd(int speaker, int link) {
        if (link == pceLink()) {
            return speaker == pceNode ? pce() : pceNode;
        }
        return topology.to(topology.arcFrom(link, speaker));
    }
}
