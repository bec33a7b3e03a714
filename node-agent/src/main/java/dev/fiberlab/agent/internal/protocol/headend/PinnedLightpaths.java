package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.ospfte.LinkStateDatabase;
import dev.fiberlab.agent.internal.protocol.rsvpte.Signaling;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.List;

/** Keeps lit the lightpaths that a plan pins at this node, whether anything uses them or not (RFC 4206 s6.2). */
final class PinnedLightpaths {
    private final Environment environment;
    private final LinkStateDatabase database;
    private final Signaling signaling;
    private final List<RouteSegment> lightpaths;
    private final HoldOffTimer light;

    PinnedLightpaths(
            Environment environment, LinkStateDatabase database, Signaling signaling, List<RouteSegment> lightpaths) {
        this.environment = environment;
        this.database = database;
        this.signaling = signaling;
        this.lightpaths = lightpaths;
        light = new HoldOffTimer(environment.scheduler(), 0, this::light);
        lightpaths.forEach(lightpath -> signaling.pin(lightpath.name()));
    }

    void start() {
        if (!lightpaths.isEmpty()) {
            environment.every(environment.timers().deadNanos(), this::light);
        }
    }

    /** A link has come up. */
    void retry() {
        if (!lightpaths.isEmpty()) {
            light.request();
        }
    }

    private void light() {
        lightpaths.stream()
                .filter(lightpath -> database.isLit(lightpath.hops()))
                .forEach(signaling::light);
    }

    List<String> ids() {
        return lightpaths.stream().map(RouteSegment::name).toList();
    }
}
