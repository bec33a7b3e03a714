package dev.fiberlab.agent.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A many-to-many group, as it was ordered.
 *
 * @param architecture as users write it
 * @param legs how many connections and branches it has
 */
public record GroupOrder(
        String id,
        List<Integer> members,
        int rate,
        String architecture,
        @Nullable Integer hub,
        int legs) {
    public GroupOrder {
        members = List.copyOf(members);
    }
}
