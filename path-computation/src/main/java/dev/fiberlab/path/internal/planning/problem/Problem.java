package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;

/**
 * A network and its demands, each of at most one lightpath. {@link Scheme#RESTORE} asks for a stored routing for each cut.
 * All demands take their diversity and their level from the problem.
 *
 * @param diversity what a backup must not have in common with its working path; stored routings are for single links
 * @param lightpathLevel whether backups belong to lightpaths, and not to connections
 */
public record Problem(Topology topology, List<ServiceSpec> demands, Diversity diversity, boolean lightpathLevel) {
    public Problem {
        demands = demands.stream()
                .map(demand -> new ServiceSpec(
                        demand.source(),
                        demand.target(),
                        demand.rate(),
                        new Protection(demand.scheme(), lightpathLevel, diversity)))
                .toList();
    }

    public ServiceSpec demand(int source, int target, int rate, Scheme scheme) {
        return new ServiceSpec(source, target, rate, new Protection(scheme, lightpathLevel, diversity));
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
        return demands.stream().mapToLong(ServiceSpec::rate).sum();
    }
}
