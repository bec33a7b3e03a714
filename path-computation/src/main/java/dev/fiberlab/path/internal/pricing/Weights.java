package dev.fiberlab.path.internal.pricing;

/**
 * The weights of the auxiliary graph's edges in one network state, as it is at each call. None is negative. Every
 * lightpath, lit or new, costs at least {@link #lightpathFloor} plus {@link #distanceFloor} for each unit of its
 * length, and a transmitter alone costs at least the former. These floors guide the search.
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

    default long lightpathFloor() {
        return 0;
    }
}
