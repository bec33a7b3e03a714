package dev.fiberlab.path.internal.pricing;

import dev.fiberlab.path.internal.network.Hop;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import java.util.Arrays;

public final class BalancedWeights implements Weights {
    public static double[] P = {8, 1, 1, 2, 0.3, 0, 1, 0, 0, 0};
    private static final int ONE = 1024;
    private final NetworkState state;
    private final int[][] arcPrices;
    private final int[][] nodePrices;
    private final int capacity;
    private long share;
    private final long floor;
    private final long nodeFloor;
    private final double[] p = P.clone();

    public BalancedWeights(NetworkState state) {
        this.state = state;
        Topology topology = state.topology();
        capacity = topology.capacity();
        arcPrices = new int[topology.arcLimit()][];
        Arrays.setAll(
                arcPrices,
                arc -> prices(
                        topology.links().get(arc / 2).wavelengths()
                                * topology.links().get(arc / 2).fibers(),
                        p[1],
                        1,
                        p[0],
                        p[7]));
        nodePrices = new int[state.nodeCount()][];
        Arrays.setAll(
                nodePrices,
                node -> prices(Math.min(4096, topology.nodes().get(node).transceivers()), p[2], p[6], p[3], p[8]));
        floor = (long) (ONE * p[1] * 0.01);
        nodeFloor = (long) (ONE * p[2] * 0.01);
    }

    private int[] prices(int total, double base, double top, double steep, double shape) {
        int[] prices = new int[total + 1];
        Arrays.setAll(prices, free -> (int) (ONE
                * (base * 0.01
                        + top
                                * Math.exp(-steep
                                        * free
                                        / (Math.pow(Math.max(1, total), 0.5 + shape) / Math.pow(16, shape) * 4)))));
        return prices;
    }

    @Override
    public void beginRequest(int rate) {
        share = (long) (ONE * (p[4] + (1 - p[4]) * rate / capacity));
    }

    @Override
    public long arc(int arc) {
        return arcPrices[arc][state.freeChannels(arc)];
    }

    @Override
    public long transmitter(int node) {
        return nodePrices[node][Math.min(4096, state.freeTransmitters(node))];
    }

    @Override
    public long receiver(int node) {
        return nodePrices[node][Math.min(4096, state.freeReceivers(node))];
    }

    @Override
    public long lightpath(int handle) {
        long price = transmitter(state.source(handle)) + receiver(state.target(handle));
        long[] hops = state.packedHops(handle);
        for (int i = 0; i < state.hopCount(handle); i++) {
            price += arc(Hop.arcOf(hops[i]));
        }
        return price * share / ONE;
    }

    @Override
    public long distanceFloor() {
        return floor * share / ONE;
    }

    @Override
    public long lightpathFloor() {
        return nodeFloor * share / ONE;
    }
}
