package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.path.internal.network.Topology;
import java.util.List;

/** A network, and the demands that its file lists. */
public record LoadedTopology(Topology topology, List<RawDemand> demands) {
    public LoadedTopology {
        demands = List.copyOf(demands);
    }
}
