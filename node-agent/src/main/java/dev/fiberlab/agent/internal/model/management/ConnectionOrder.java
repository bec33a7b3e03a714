package dev.fiberlab.agent.internal.model.management;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.GroupLeg;
import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.StreamPart;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a head end is asked to keep up: a connection, or one leg of a group.
 *
 * @param leg null unless it belongs to a group
 */
public record ConnectionOrder(
        String id,
        ServiceSpec spec,
        PlannedRoutes planned,
        @Nullable GroupLeg leg) {
    public ConnectionOrder(String id, ServiceSpec spec) {
        this(id, spec, PlannedRoutes.NONE, null);
    }

    public int source() {
        return spec.source();
    }

    public int target() {
        return spec.target();
    }

    public int rate() {
        return spec.rate();
    }

    public Protection protection() {
        return spec.protection();
    }

    public Scheme scheme() {
        return spec.scheme();
    }

    public boolean isPlanned() {
        return !planned.working().isEmpty();
    }

    public boolean isLeg() {
        return leg != null;
    }

    /** Whether it is a branch of a light-tree. */
    public boolean isBranch() {
        return leg != null && leg.isBranch();
    }

    /** Only for a leg. */
    public GroupOrder group() {
        return requireNonNull(leg).group();
    }

    /** Empty unless it is a branch. */
    public String tree() {
        return leg == null ? "" : leg.tree();
    }

    /** Empty unless it is a leg. */
    public List<StreamPart> streams() {
        return leg == null ? List.of() : leg.streams();
    }
}
