package dev.fiberlab.orchestrator.internal.lab.runtime;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.host.element.ElementConfig;
import dev.fiberlab.agent.internal.host.process.ProcessConfig;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabConfig;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Tells each speaker its own part of a topology. The PCE takes the number after the last node, and its link the one after the last link. */
final class ElementConfigs implements LabConfig {
    /** Takes a link, the end that opens its stream, and the end that accepts it. */
    interface DialVisitor {
        void visit(int speaker, int link, int neighbor);
    }

    private final LabSettings settings;
    private final Topology topology;
    private final int pceNode;
    private final List<List<Port>> ports = new ArrayList<>();

    ElementConfigs(Topology topology, LabSettings settings) {
        this.topology = topology;
        this.settings = settings;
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

    @Override
    public int speakerCount() {
        return pce() + 1;
    }

    private int pce() {
        return topology.nodes().size();
    }

    int pceLink() {
        return topology.links().size();
    }

    @Override
    public String name(int speaker) {
        return speaker == pce() ? "PCE" : topology.nodes().get(speaker).id();
    }

    ElementConfig element(int speaker) {
        return new ElementConfig(
                speaker,
                name(speaker),
                ports.get(speaker),
                speaker == pce() ? null : equipment(speaker),
                new Computation(settings.engine(), settings.distributed()),
                settings.timers(),
                settings.propagationMicrosPerKm(),
                settings.switchNanos(),
                settings.pinned().stream()
                        .filter(lightpath -> lightpath.source() == speaker)
                        .toList());
    }

    private Equipment equipment(int node) {
        Node shape = topology.nodes().get(node);
        return new Equipment(
                topology.capacity(), shape.conversion(), shape.transceivers(), ports.get(node), shape.splitting());
    }

    @Override
    public ProcessConfig config(int speaker, IntFunction<String> addresses) {
        Map<Integer, String> dials = new HashMap<>();
        for (Port port : ports.get(speaker)) {
            String address = dials(speaker, port.link()) ? addresses.apply(farEnd(speaker, port.link())) : "";
            if (!address.isEmpty()) {
                dials.put(port.link(), address);
            }
        }
        return new ProcessConfig(element(speaker), settings.seed(), dials);
    }

    private boolean dials(int speaker, int link) {
        return speaker < farEnd(speaker, link);
    }

    void forEachDial(DialVisitor visitor) {
        for (int speaker = 0; speaker < speakerCount(); speaker++) {
            for (Port port : ports.get(speaker)) {
                if (dials(speaker, port.link())) {
                    visitor.visit(speaker, port.link(), farEnd(speaker, port.link()));
                }
            }
        }
    }

    List<Integer> ends(int link) {
        return link == pceLink()
                ? List.of(pceNode, pce())
                : List.of(
                        topology.links().get(link).a(),
                        topology.links().get(link).b());
    }

    int farEnd(int speaker, int link) {
        if (link == pceLink()) {
            return speaker == pceNode ? pce() : pceNode;
        }
        return topology.to(topology.arcFrom(link, speaker));
    }
}
