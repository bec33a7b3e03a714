package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.List;

/**
 * Everything about a lab but its network.
 *
 * @param inBand whether a link's control channel dies when the link is cut
 * @param pceNode the node to which the PCE attaches
 * @param distributed whether head ends compute their own paths even when they can reach the PCE
 * @param pinned the lightpaths of a plan, which their head ends keep lit
 */
public record LabSettings(
        RuntimeKind runtime,
        long seed,
        double propagationMicrosPerKm,
        long switchNanos,
        boolean inBand,
        int pceNode,
        Engine engine,
        boolean distributed,
        Timers timers,
        List<RouteSegment> pinned) {}
