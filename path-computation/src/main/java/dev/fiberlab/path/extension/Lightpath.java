package dev.fiberlab.path.extension;

import java.util.List;

/** A lightpath that is lit, or that the PCE has already handed out. */
public interface Lightpath {
    /** Returns the node whose transmitter sends the light. */
    int source();

    /** Returns the node that receives the light. */
    int target();

    /** Returns the traffic units that it still has room for. */
    int freeCapacity();

    /** Returns the arcs that it crosses, from its source on. */
    List<Arc> arcs();
}
