package dev.fiberlab.orchestrator.internal.lab;

import dev.fiberlab.agent.internal.environment.Timers;
import dev.fiberlab.path.internal.grooming.Policy;

/**
 * Everything about a lab but its network.
 *
 * @param inBand whether a link's control channel dies when the link is cut
 * @param pceNode the node to which the PCE attaches
 */
public record LabSettings(
        RuntimeKind runtime,
        long seed,
        double propagationMicrosPerKm,
        long switchNanos,
        boolean inBand,
        int pceNode,
        Policy policy,
        int k,
        Timers timers) {

    public long delayNanos(double km) {
        return Math.round(km * propagationMicrosPerKm * 1000);
    }

    public LabSettings withRuntime(RuntimeKind other) {
        return new LabSettings(other, seed, propagationMicrosPerKm, switchNanos, inBand, pceNode, policy, k, timers);
    }
}
