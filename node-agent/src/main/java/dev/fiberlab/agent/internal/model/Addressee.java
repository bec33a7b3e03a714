package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;

/** The speaker that a {@link Signal} has come to. */
public interface Addressee {
    int node();

    /** How many labels its port on this link has: zero if it has no such port. */
    int labels(int link);

    /** Whether one of its ports has the channel of this hop. */
    boolean canLeaveOn(Hop hop);

    /** Whether it has the first channel of the lightpath, and of its backup if it has one. */
    default boolean canStart(RouteSegment segment) {
        return canLeaveOn(segment.hops().get(0))
                && (segment.backup().isEmpty() || canLeaveOn(segment.backup().get(0)));
    }
}
