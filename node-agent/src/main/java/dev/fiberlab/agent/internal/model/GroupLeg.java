package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.pce.LegShape;
import java.util.List;

/**
 * What one connection or branch is in a group.
 *
 * @param streams what its head end sends over it
 */
public record GroupLeg(GroupOrder group, LegShape shape, List<StreamPart> streams) {
    public GroupLeg {
        streams = List.copyOf(streams);
    }

    public boolean isBranch() {
        return shape instanceof LegShape.Branch;
    }

    /** Empty unless it is a branch. */
    public String tree() {
        return shape instanceof LegShape.Branch branch ? branch.tree() : "";
    }
}
