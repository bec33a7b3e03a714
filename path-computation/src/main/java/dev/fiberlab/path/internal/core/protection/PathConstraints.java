package dev.fiberlab.path.internal.core.protection;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * How one search departs from the policy.
 *
 * @param avoided the risks to keep away from
 * @param strict whether an edge with such a risk is forbidden, and not just very expensive
 * @param sharing null for a path that shares nothing
 */
record PathConstraints(
        Shape shape,
        BitSet avoided,
        boolean strict,
        @Nullable Sharing sharing) {
    enum Shape {
        CHAIN,
        /** One lightpath, lit or new. */
        DIRECT,
        /** One new lightpath. */
        HOPS
    }

    /** What a shared backup would find reserved already. */
    interface Sharing {
        default int unitsOn(int lightpath) {
            return 0;
        }

        default boolean hasChannelOn(int arc) {
            return false;
        }

        default boolean rulesOut(int arc) {
            return false;
        }
    }

    static PathConstraints avoiding(Shape shape, BitSet risks) {
        return new PathConstraints(shape, risks, true, null);
    }

    PathConstraints lenient() {
        return new PathConstraints(shape, avoided, false, sharing);
    }

    PathConstraints with(Sharing shared) {
        return new PathConstraints(shape, avoided, strict, shared);
    }
}
