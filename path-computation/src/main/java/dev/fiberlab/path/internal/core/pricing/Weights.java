package dev.fiberlab.path.internal.core.pricing;

/**
 * The weights of the auxiliary graph's edges in one network state, as it is at each call. None is negative.
 *
 * <p>Three floors guide the search. Every lightpath, lit or new, costs at least the floor for leaving its source, the
 * floor for arriving at its target, and {@link #distanceFloor} for each unit of its length. In a new one, each part
 * alone costs at least its floor.
 */
public interface Weights {
    /** An edge that must not be used. No sum of ordinary weights comes near it. */
    long FORBIDDEN = 1L << 39;

    /** The weights that follow are for a request of this rate. */
    default void beginRequest(int rate) {}

    long arc(int arc);

    long transmitter(int node);

    long receiver(int node);

    long lightpath(int handle);

    /** Whether length is counted in meters, and not in fibers. */
    default boolean measuresMeters() {
        return false;
    }

    default long distanceFloor() {
        return 0;
    }

    default long leavingFloor(int node) {
        return 0;
    }

    default long arrivingFloor(int node) {
        return 0;
    }

    /** Whether a weight may depend on other lightpaths than the one that it is for. */
    default boolean readsWholeNetwork() {
        return false;
    }
}
