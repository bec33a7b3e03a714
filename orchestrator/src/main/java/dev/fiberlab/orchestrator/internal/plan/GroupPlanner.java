package dev.fiberlab.orchestrator.internal.plan;

import dev.fiberlab.path.internal.groupplan.FiberMap;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Plans groups in each architecture of a task, and has the designs checked. */
public final class GroupPlanner {
    private GroupPlanner() {}

    public static GroupResult run(GroupTask task, DoubleConsumer progress) {
        try (var crew = new Crew(task.effort(), progress)) {
            var map = new FiberMap(task.topology());
            // Every architecture has a design before any is searched, in case time runs out.
            List<GroupContender> contenders = task.architectures().stream()
                    .map(architecture -> new GroupContender(task, map, architecture, crew))
                    .toList();
            List<GroupContender> open = contenders.stream()
                    .filter(contender -> task.algorithm().searches() && contender.mayImprove())
                    .toList();
            for (int done = 0; done < open.size() && !crew.hasPassed(); done++) {
                open.get(done).search((task.effort().limitNanos() - crew.elapsedNanos()) / (open.size() - done));
            }
            contenders.forEach(GroupContender::narrowBand);
            long elapsedNanos = crew.elapsedNanos();
            return new GroupResult(
                    task, contenders.stream().map(GroupContender::check).toList(), elapsedNanos, crew.wasInterrupted());
        }
    }
}
