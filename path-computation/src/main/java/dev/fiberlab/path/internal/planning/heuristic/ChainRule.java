package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a planner with stored routings finds a chain. */
interface ChainRule {
    /** With no failure, it is a working path. */
    @Nullable
    List<PlannedLightpath> find(ServiceSpec demand, BitSet failures);

    static @Nullable List<PlannedLightpath> ask(PathFinder finder, ServiceSpec demand, BitSet failures) {
        return failures.isEmpty() ? finder.working(demand) : finder.standby(demand, failures);
    }
}
