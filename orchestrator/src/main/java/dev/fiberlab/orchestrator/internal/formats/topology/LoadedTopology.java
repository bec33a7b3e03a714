package dev.fiberlab.orchestrator.internal.formats.topology;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Map;

/**
 * A network, and the demands that its file lists.
 *
 * @param aliases the node index for each further name that demands may use, such as that of a GNPy transceiver
 */
public record LoadedTopology(Topology topology, List<RawDemand> demands, Map<String, Integer> aliases) {
    public LoadedTopology {
        demands = List.copyOf(demands);
        aliases = Map.copyOf(aliases);
    }

    public LoadedTopology(Topology topology, List<RawDemand> demands) {
        this(topology, demands, Map.of());
    }

    /** Refuses a file that can be shown, but holds nothing to route on. */
    public LoadedTopology requireNetwork(Location source) {

        if (topology.links().isEmpty() && !demands.isEmpty()) {
            throw source.error("holds demands but no links; pass it with --demands, and a network with --topology");
        }
        return this;
    }
}
