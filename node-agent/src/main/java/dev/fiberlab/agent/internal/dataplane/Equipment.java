package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.path.internal.core.model.Conversion;
import java.util.List;

/**
 * All that an agent is told about the network: its own node and ports.
 *
 * @param capacity the traffic units in one wavelength
 */
public record Equipment(int capacity, Conversion conversion, int transceivers, List<Port> ports, boolean splitting) {
    public Equipment {
        ports = List.copyOf(ports);
    }

    public Port port(int link) {
        for (Port port : ports) {
            if (port.link() == link) {
                return port;
            }
        }
        throw new IllegalArgumentException("this node has no port on link " + link);
    }

    /** On the channel's own port. */
    public int label(Channel channel) {
        return port(channel.link()).label(channel.fiber(), channel.wavelength());
    }
}
