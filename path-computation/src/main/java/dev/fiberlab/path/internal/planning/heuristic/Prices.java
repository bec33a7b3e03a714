package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.ServiceSpec;

/** A planner's weights on the auxiliary graph. {@link Weights#FORBIDDEN} rules an edge out. */
interface Prices {
    /** The weights that follow are for one path of this demand. It may share capacity that is reserved already. */
    default void begin(ServiceSpec demand, boolean sharing) {}

    long channel(int arc);

    long transmitter(int node);

    long receiver(int node);

    /** Of a lit lightpath that has the room, and of which this many more units would be taken. */
    long ride(PlannedLightpath lit, int moreUnits);

    /** The least that any fiber of a path costs. */
    default long floor() {
        return 0;
    }

    /** Whether a new lightpath is to end at this node, which it would pass, and the next begin there. */
    default boolean stopsAt(int node) {
        return false;
    }
}
