package dev.fiberlab.path.internal.protection;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * How one search departs from the policy.
 *
 * @param avoided the risks to keep away from
 * @param strict whether an edge with such a risk is forbidden, and not just very dear
 * @param sharing null for a path that shares nothing
 */
record Steer(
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

    static Steer avoiding(Shape shape, BitSet risks) {
        return new Steer(shape, risks, true, null);
    }

    Steer lenient() {
        return new Steer(shape, avoided, false, sharing);
    }

    Steer with(Sharing shared) {
        return new Steer(shape, avoided, strict, shared);
    }
}
