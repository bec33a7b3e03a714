package dev.fiberlab.path.internal.pricing;

import dev.fiberlab.path.internal.network.NetworkState;

/** A grooming policy, built in or from a user's jar. */
public interface Pricing {
    /** As users type it. */
    String id();

    Weights weights(NetworkState state);
}
