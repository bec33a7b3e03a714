package dev.fiberlab.path.internal.planning.driver;

import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.planning.group.GroupDesign;
import dev.fiberlab.path.internal.planning.group.GroupMeasures;
import dev.fiberlab.path.internal.planning.ilp.Proof;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The designs for some groups, with an entry for each architecture. */
public record GroupResult(List<Entry> entries, long elapsedNanos, boolean interrupted) {
    /** One design. It has a proof if a solver ran. */
    public record Entry(GroupDesign design, @Nullable Proof proof, GroupMeasures measures, List<String> violations) {
        public GroupPlan plan() {
            return design.plan();
        }

        public Architecture architecture() {
            return plan().problem().architecture();
        }

        /** In transceivers, for the groups that are carried. */
        public long bound() {
            return Math.max(design.lowerBound(), proof == null ? 0 : proof.bound());
        }

        public boolean optimal() {
            return design.carriesAllItCould() && plan().transceivers() <= bound();
        }
    }

    /** Of those that carry the most. */
    public Entry cheapest() {
        return Collections.min(
                entries,
                Comparator.comparing(Entry::design, GroupDesign.BEST_FIRST)
                        .thenComparingInt(entry -> entry.plan().wavelengthsNeeded()));
    }
}
