package dev.fiberlab.path.internal.core.pricing;

import dev.fiberlab.path.internal.core.ledger.NetworkState;

/** A grooming policy, built in or from a user's jar. */
public interface Pricing {
    /** As users type it. */
    String id();

    Weights weights(NetworkState state);
}
