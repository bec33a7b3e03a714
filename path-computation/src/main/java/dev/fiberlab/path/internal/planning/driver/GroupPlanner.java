package dev.fiberlab.path.internal.planning.driver;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.group.FiberDistances;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import java.util.List;

/** Plans groups in each of some architectures, and has the designs checked. */
public final class GroupPlanner {
    private GroupPlanner() {}

    public static GroupResult run(
            Topology topology,
            List<Group> groups,
            List<Architecture> architectures,
            GroupAlgorithm algorithm,
            SearchThreads threads) {
        var distances = new FiberDistances(topology);
        // Every architecture has a design before any is searched, in case time runs out.
        List<ArchitectureSearch> searches = architectures.stream()
                .map(architecture -> new ArchitectureSearch(
                        new GroupProblem(topology, groups, architecture), algorithm, distances, threads))
                .toList();
        List<ArchitectureSearch> open = searches.stream()
                .filter(search -> algorithm.searches() && search.mayImprove())
                .toList();
        for (int done = 0; done < open.size() && !threads.hasPassed(); done++) {
            open.get(done).search((threads.budget().limitNanos() - threads.elapsedNanos()) / (open.size() - done));
        }
        searches.forEach(ArchitectureSearch::narrowBand);
        long elapsedNanos = threads.elapsedNanos();
        return new GroupResult(
                searches.stream().map(ArchitectureSearch::check).toList(), elapsedNanos, threads.wasInterrupted());
    }
}
