package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.model.Lightpath;
import java.util.List;

/** A lit lightpath or light-tree. */
final class Channel {
    final Lightpath tree;

    /** In rising order. */
    final List<Integer> leaves;

    int freeUnits;

    Channel(Lightpath tree, List<Integer> leaves, int capacity) {
        this.tree = tree;
        this.leaves = leaves;
        freeUnits = capacity;
    }
}
