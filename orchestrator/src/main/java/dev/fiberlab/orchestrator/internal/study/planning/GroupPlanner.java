package dev.fiberlab.orchestrator.internal.study.planning;

import dev.fiberlab.path.internal.planning.group.FiberDistances;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Plans groups in each architecture of a task, and has the designs checked. */
public final class GroupPlanner {
    private GroupPlanner() {}

    public static GroupResult run(GroupTask task, DoubleConsumer progress) {
        try (var crew = new SearchThreads(task.effort(), progress)) {
            var map = new FiberDistances(task.topology());
            // Every architecture has a design before any is searched, in case time runs out.
            List<ArchitectureSearch> contenders = task.architectures().stream()
                    .map(architecture -> new ArchitectureSearch(task, map, architecture, crew))
                    .toList();
            List<ArchitectureSearch> open = contenders.stream()
                    .filter(contender -> task.algorithm().searches() && contender.mayImprove())
                    .toList();
            for (int done = 0; done < open.size() && !crew.hasPassed(); done++) {
                open.get(done).search((task.effort().limitNanos() - crew.elapsedNanos()) / (open.size() - done));
            }
            contenders.forEach(ArchitectureSearch::narrowBand);
            long elapsedNanos = crew.elapsedNanos();
            return new GroupResult(
                    task,
                    contenders.stream().map(ArchitectureSearch::check).toList(),
                    elapsedNanos,
                    crew.wasInterrupted());
        }
    }
}
