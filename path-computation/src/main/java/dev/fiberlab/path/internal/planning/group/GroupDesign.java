package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.Comparator;
import java.util.SortedMap;

/** A layout that has been lit, the algorithm that found it, and why each other group is left out. */
public record GroupDesign(Layout layout, GroupPlan plan, String foundBy, SortedMap<Integer, Rejection> refusals) {
    /** The most groups, then the most traffic, then the fewest transceivers. */
    public static final Comparator<GroupDesign> BEST_FIRST = Comparator.<GroupDesign>comparingInt(
                    design -> -design.plan.shares().size())
            .thenComparingLong(design -> -design.plan.throughput())
            .thenComparingLong(design -> design.plan.transceivers());

    /** It is certain if no design of the architecture could carry the group. */
    public record Rejection(String cause, String reason, boolean certain) {}

    public long lowerBound() {
        return GroupBounds.fewestTransceivers(layout.problem(), layout.flows().keySet());
    }

    public boolean carriesAllItCould() {
        return refusals.values().stream().allMatch(Rejection::certain);
    }
}
