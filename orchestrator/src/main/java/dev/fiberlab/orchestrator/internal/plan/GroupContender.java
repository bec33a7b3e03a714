package dev.fiberlab.orchestrator.internal.plan;

import dev.fiberlab.path.internal.group.Architecture;
import java.util.Collections;
import dev.fiberlab.path.internal.plan.Deadline;
import dev.fiberlab.path.internal.groupplan.FiberMap;
import dev.fiberlab.path.internal.groupplan.GroupAdmission;
import dev.fiberlab.orchestrator.internal.plancheck.GroupCheck;
import dev.fiberlab.path.internal.groupplan.GroupDesign;
import dev.fiberlab.path.internal.groupplan.GroupMeasures;
import dev.fiberlab.path.internal.group.GroupPlan;
import dev.fiberlab.path.internal.group.GroupProblem;
import dev.fiberlab.path.internal.groupplan.Lighting;
import org.jspecify.annotations.Nullable;
import dev.fiberlab.orchestrator.internal.exact.Proof;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

import dev.fiberlab.path.internal.group.Layout;

/** The best design so far in one architecture, and the searches that improve it. */
final class GroupContender {
    private static final long LONGEST_WARM_START_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final GroupTask task;
    private final FiberMap map;
    private final GroupProblem problem;
    private final Crew crew;
    private final SplittableRandom random;
    private volatile GroupDesign best;
    private @Nullable Proof proof;

    /** Runs the heuristics. */
    GroupContender(GroupTask task, FiberMap map, Architecture architecture, Crew crew) {
        this.task = task;
        this.map = map;
        this.crew = crew;
        problem = new GroupProblem(task.topology(), task.groups(), architecture);
        random = new SplittableRandom(task.effort().seed());
        GroupProblem own = problem;
        best = crew.call(() -> Collections.min(
                task.algorithm().heuristics(architecture).stream()
                        .map(heuristic -> GroupAdmission.run(map, own, heuristic, task.effort().seed(), crew))
                        .toList(),
                GroupDesign.BEST_FIRST));
    }

    boolean mayImprove() {
        return best.plan().transceivers() > best.lowerBound();
    }

    void search(long nanos) {
        Deadline deadline = crew.part(1, nanos);
        if (task.algorithm() == GroupAlgorithm.BEST) {
            searchLocally(deadline);
            return;
        }
        boolean restricted = task.algorithm() == GroupAlgorithm.RESTRICTED;
        if (!restricted) {
            searchLocally(crew.part(1, Math.min(nanos / 5, LONGEST_WARM_START_NANOS)));
        }
        if (mayImprove() && !deadline.hasPassed()) {
            //SOLVE
        }
    }

    private void searchLocally(Deadline deadline) {
        //LOCAL
    }

    private void offer(Layout layout, @Nullable GroupPlan plan, String finder) {
        if (plan != null) {
            offer(new GroupDesign(layout, plan, finder, best.refusals()));
        }
    }

    private synchronized void offer(GroupDesign design) {
        if (GroupDesign.BEST_FIRST.compare(design, best) < 0) {
            best = design;
        }
    }

    /** The effort of this is bounded, and a search leaves it no time, so only Ctrl-C stops it. */
    void narrowBand() {
        GroupDesign design = best;
        GroupPlan narrow = new Lighting(map, design.layout()).narrow(design.plan(), () -> crew.wasInterrupted() ? 1 : 0);
        best = new GroupDesign(design.layout(), narrow, design.foundBy(), design.refusals());
    }

    GroupResult.Entry check() {
        GroupDesign design = best;
        return new GroupResult.Entry(
                design, proof, GroupMeasures.of(design.layout()), GroupCheck.of(design.plan(), GroupDocument.channelIds(design.plan())::get));
    }
}
