package dev.fiberlab.agent.internal.host.element;

import dev.fiberlab.agent.internal.dataplane.Equipment;
import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.agent.internal.protocol.pcep.Computation;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that one speaker is told.
 *
 * @param equipment null for the PCE
 * @param pinned the lightpaths of a plan that start here
 */
public record ElementConfig(
        int number,
        String name,
        List<Port> ports,
        @Nullable Equipment equipment,
        Computation computation,
        Timers timers,
        double propagationMicrosPerKm,
        long switchNanos,
        List<RouteSegment> pinned) {
    public ElementConfig {
        ports = List.copyOf(ports);
        pinned = List.copyOf(pinned);
    }

    public ElementConfig withComputation(Computation other) {
        return new ElementConfig(
                number, name, ports, equipment, other, timers, propagationMicrosPerKm, switchNanos, pinned);
    }

    Map<Integer, Long> delayNanosByLink() {
        return ports.stream()
                .collect(Collectors.toMap(Port::link, port -> Math.round(port.km() * propagationMicrosPerKm * 1000)));
    }

    public List<Integer> links() {
        return ports.stream().map(Port::link).toList();
    }
}
