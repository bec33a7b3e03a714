package dev.fiberlab.path.internal.core.pricing;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.PackedHop;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Charges for scarcity. A channel costs 1 + 6 / (f + 2), where f channels are free on its arc. A transmitter or a
 * receiver costs 15 / (f + 1), where f are free at its node. The prices depend on what is left and not on what there
 * is, so whichever resource is about to run out decides the route, on any network.
 *
 * <p>A request that takes a share of a lit lightpath pays that share of what the lightpath would cost now. On the rest
 * it pays half for each fiber, since it keeps the lightpath lit and detours waste bandwidth.
 */
final class BalancedWeights implements Weights {
    private static final int SHIFT = 12;
    private static final long ONE = 1 << SHIFT;
    /** With more than this free, a surcharge is too small to matter. */
    private static final int PLENTY = 4095;

    private static final int[] CHANNEL_PRICES = prices(free -> 1 + 6.0 / (free + 2));
    private static final int[] TRANSCEIVER_PRICES = prices(free -> 15.0 / (free + 1));

    private final NetworkState state;
    private final double sharePerUnit;
    private final long cheapestChannel;
    /** The request's share of a wavelength, out of {@link #ONE}. */
    private long share;

    private long restPerFiber;

    BalancedWeights(NetworkState state) {
        this.state = state;
        sharePerUnit = (double) ONE / state.topology().capacity();
        cheapestChannel = CHANNEL_PRICES[
                Math.min(
                        PLENTY,
                        state.topology().links().stream()
                                .mapToInt(Link::channels)
                                .max()
                                .orElse(0))];
    }

    private static int[] prices(IntToDoubleFunction price) {
        return IntStream.rangeClosed(0, PLENTY)
                .map(free -> (int) (ONE * price.applyAsDouble(free)))
                .toArray();
    }

    @Override
    public void beginRequest(int rate) {
        share = (long) (rate * sharePerUnit);
        restPerFiber = (ONE - share) / 2;
    }

    @Override
    public long arc(int arc) {
        return CHANNEL_PRICES[Math.min(PLENTY, state.freeChannels(arc))];
    }

    @Override
    public long transmitter(int node) {
        return TRANSCEIVER_PRICES[Math.min(PLENTY, state.freeTransmitters(node))];
    }

    @Override
    public long receiver(int node) {
        return TRANSCEIVER_PRICES[Math.min(PLENTY, state.freeReceivers(node))];
    }

    @Override
    public long lightpath(int handle) {
        long[] hops = state.packedHops(handle);
        int hopCount = state.hopCount(handle);
        long price = transmitter(state.source(handle)) + receiver(state.target(handle)) + arc(PackedHop.arc(hops[0]));
        for (int i = 1; i < hopCount; i++) {
            price += arc(PackedHop.arc(hops[i]));
        }
        return shareOf(price) + hopCount * restPerFiber;
    }

    @Override
    public long distanceFloor() {
        return shareOf(cheapestChannel) + restPerFiber;
    }

    @Override
    public long leavingFloor(int node) {
        return shareOf(transmitter(node));
    }

    @Override
    public long arrivingFloor(int node) {
        return shareOf(receiver(node));
    }

    private long shareOf(long price) {
        return (price * share) >> SHIFT;
    }
}
