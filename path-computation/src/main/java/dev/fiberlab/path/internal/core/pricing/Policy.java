package dev.fiberlab.path.internal.core.pricing;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import java.util.Locale;

/** The built-in policies. All but the last are equations 9 to 11 of Yao and Ramamurthy. */
public enum Policy implements Pricing {
    /** Shortest physical path: meters of fiber. */
    SP,
    /** Least physical hops: fibers crossed. */
    LPH,
    /** Least virtual hops: lightpaths used. */
    LVH,
    /** Least resources, with alpha 1: fibers crossed plus lightpaths used. */
    LR,
    /** Prices that rise as wavelengths and transceivers run out. */
    BALANCED;

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Weights weights(NetworkState state) {
        return switch (this) {
            case SP -> new FixedWeights(state, 1, 0, 0);
            case LPH -> new FixedWeights(state, 0, 1, 0);
            case LVH -> new FixedWeights(state, 0, 0, 1);
            case LR -> new FixedWeights(state, 0, 1, 1);
            case BALANCED -> new BalancedWeights(state);
        };
    }
}
