package dev.fiberlab.path.internal.core.pricing;

import dev.fiberlab.path.internal.core.ledger.NetworkState;

/** Weights that ignore the load, and price a lightpath the same whether it is lit already or new. */
record FixedWeights(NetworkState state, long perMeter, long perFiber, long perLightpath) implements Weights {
    @Override
    public long arc(int arc) {
        return perMeter * state.arcMeters(arc) + perFiber;
    }

    @Override
    public long transmitter(int node) {
        return perLightpath;
    }

    @Override
    public long receiver(int node) {
        return 0;
    }

    @Override
    public long lightpath(int handle) {
        return (perMeter == 0 ? 0 : perMeter * state.lightpathMeters(handle))
                + perFiber * state.hopCount(handle)
                + perLightpath;
    }

    @Override
    public boolean measuresMeters() {
        return perMeter > 0;
    }

    @Override
    public long distanceFloor() {
        return measuresMeters() ? perMeter : perFiber;
    }

    @Override
    public long leavingFloor(int node) {
        return perLightpath;
    }
}
