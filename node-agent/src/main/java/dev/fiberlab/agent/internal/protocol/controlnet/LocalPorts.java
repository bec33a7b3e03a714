package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.model.Addressee;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** This speaker, as far as the signals that come to it must fit it. */
final class LocalPorts implements Addressee {
    private final int node;
    private final Map<Integer, Port> ports = new HashMap<>();

    LocalPorts(int node, List<Port> ports) {
        this.node = node;
        ports.forEach(port -> this.ports.put(port.link(), port));
    }

    @Override
    public int node() {
        return node;
    }

    @Override
    public int labels(int link) {
        Port port = ports.get(link);
        return port == null ? 0 : port.labels();
    }

    @Override
    public boolean canLeaveOn(Hop hop) {
        Port port = ports.get(hop.link());
        return port != null && hop.fiber() < port.fibers() && hop.slots().end() <= port.wavelengths();
    }
}
