package dev.fiberlab.path.internal.core.pce;

import java.util.List;

/** What a request is in a group, which decides the shape of its route. */
public sealed interface LegShape {
    /** A chain of lightpaths. */
    enum Chain implements LegShape {
        /** It is in no group. */
        ANY,
        /** One lightpath, if one can be had. */
        DIRECT,
        /** Lightpaths of one link each. */
        OPAQUE
    }

    /** The way to one leaf of a light-tree that has all these leaves. */
    record Branch(String tree, List<Integer> leaves) implements LegShape {}
}
