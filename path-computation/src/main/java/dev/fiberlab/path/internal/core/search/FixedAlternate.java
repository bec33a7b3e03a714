package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import org.jspecify.annotations.Nullable;

/**
 * Fixed-alternate routing, the baseline of the RWA literature: the first of k fixed paths that has a wavelength. It
 * grooms only onto a lightpath from the source straight to the target, the oldest that has room.
 */
final class FixedAlternate implements RouteSearch {
    private final NetworkState state;
    private final FixedRoutes routes;
    private final RouteBuilder builder;
    private final BlockDiagnosis diagnosis;

    public FixedAlternate(NetworkState state, FixedRoutes routes, WavelengthChoice choice) {
        this.state = state;
        this.routes = routes;
        builder = new RouteBuilder(state, choice);
        diagnosis = new BlockDiagnosis(state);
    }

    @Override
    public @Nullable RouteBuffer route(int source, int target, int rate) {
        builder.begin(source, target, rate);
        if (rate < state.topology().roomInNewLightpath()) {
            int[] lightpaths = state.lightpathsFrom(source);
            for (int i = 0, count = state.lightpathCountFrom(source); i < count; i++) {
                if (state.target(lightpaths[i]) == target && builder.ride(lightpaths[i])) {
                    return builder.route();
                }
            }
        }
        for (int[] arcs : routes.between(source, target)) {
            if (builder.light(arcs, null)) {
                return builder.route();
            }
        }
        return null;
    }

    @Override
    public boolean needsFullLightpaths() {
        return false;
    }

    /** The causes speak of the fixed paths alone. */
    @Override
    public BlockCause whyBlocked(int source, int target, int rate) {
        boolean anyUp = false;
        boolean anyWithChannels = false;
        for (int[] arcs : routes.between(source, target)) {
            boolean up = true;
            boolean withChannels = true;
            for (int arc : arcs) {
                up &= state.isArcUp(arc);
                withChannels &= state.freeChannels(arc) > 0;
            }
            anyUp |= up;
            anyWithChannels |= up && withChannels;
        }
        if (!anyUp || rate > state.topology().roomInNewLightpath()) {
            return diagnosis.cause(source, target, rate);
        }
        if (state.freeTransmitters(source) == 0) {
            return BlockCause.NO_TRANSMITTER;
        }
        if (state.freeReceivers(target) == 0) {
            return BlockCause.NO_RECEIVER;
        }
        return anyWithChannels ? BlockCause.WAVELENGTH_CONTINUITY : BlockCause.NO_WAVELENGTH;
    }
}
