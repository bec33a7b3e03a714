package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.protection.Diversity;
import dev.fiberlab.path.internal.core.protection.Scheme;
import java.util.List;

/**
 * A network and its demands.
 *
 * @param diversity what a backup must not have in common with its working path; stored routings are for single links
 * @param lightpathLevel whether backups belong to lightpaths, and not to connections
 */
public record Problem(Topology topology, List<Requirement> demands, Diversity diversity, boolean lightpathLevel) {
    public Problem {
        demands = List.copyOf(demands);
    }

    public boolean asksFor(Scheme scheme) {
        return demands.stream().anyMatch(demand -> demand.scheme() == scheme);
    }

    /**
     * Whether a routing for a cut may use what the victims of that cut leave behind. That takes a moment to come free,
     * and the activation of a shared backup cannot wait.
     */
    public boolean reusesStubs() {
        return !asksFor(Scheme.SHARED);
    }

    public long offeredUnits() {
        return demands.stream().mapToLong(Requirement::rate).sum();
    }
}
