package dev.fiberlab.path.extension;

import java.util.List;

/** A lightpath that is lit, or that the PCE has already handed out. */
public interface Lightpath {
    int source();

    int target();

    /** In traffic units. */
    int freeCapacity();

    List<Arc> arcs();
}
