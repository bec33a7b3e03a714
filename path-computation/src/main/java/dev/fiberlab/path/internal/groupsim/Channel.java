package dev.fiberlab.path.internal.groupsim;

import dev.fiberlab.path.internal.tree.LightTree;
import java.util.List;

/** A lit lightpath or light-tree. */
final class Channel {
    final LightTree tree;

    /** In rising order. */
    final List<Integer> leaves;

    int freeUnits;

    Channel(LightTree tree, List<Integer> leaves, int capacity) {
        this.tree = tree;
        this.leaves = leaves;
        freeUnits = capacity;
    }
}
