package dev.fiberlab.agent.internal.model.management;

import dev.fiberlab.path.internal.core.model.Route;
import java.util.Map;

/**
 * What a plan has in store for a connection. Its head end asks the PCE only if these fail.
 *
 * @param recovery by the link whose cut each is for
 */
public record PlannedRoutes(Route working, Route backup, Map<Integer, Route> recovery) {
    public static final PlannedRoutes NONE = new PlannedRoutes(Route.NONE, Route.NONE, Map.of());

    public PlannedRoutes {
        recovery = Map.copyOf(recovery);
    }
}
