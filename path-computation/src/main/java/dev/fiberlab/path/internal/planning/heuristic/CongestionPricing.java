package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.random.RandomGenerator;

/**
 * The prices of local search. Channels and transceivers grow expensive as they run out, and a lightpath costs a fixed part of
 * its price for being lit and the rest as it fills. A path is charged what it adds to that cost, with some noise.
 */
final class CongestionPricing implements LightpathCosts, Prices {
    private static final double SCALE = 1 << 14;

    /** Filling up costs less at the margin than starting, so that traffic gathers and lightpaths empty. */
    private static final double BEND = 0.3;

    /** What reserved capacity costs those who share it, so that they take no needless detour. */
    private static final double SHARING = 0.1;

    private static final double INERTIA = 0.7;

    private final Design design;
    private final RandomGenerator random;
    private final boolean countsLightpaths;
    private final int mostOnAFiber;
    private final double fixedPart;
    private final double[] channels;
    private final double[] transmitters;
    private final double[] receivers;
    private final boolean[] plentiful;
    private double cheapestChannel;

    private double noise;
    private double stopChance;
    private long salt;
    private double fraction;
    private double newShare;
    private boolean sharing;

    /** It seeks either few lightpaths or room for traffic. */
    CongestionPricing(Design design, RandomGenerator random, boolean countsLightpaths, int mostOnAFiber) {
        this.design = design;
        this.random = random;
        this.countsLightpaths = countsLightpaths;
        this.mostOnAFiber = mostOnAFiber;
        fixedPart = countsLightpaths ? 0.6 : 0.3;
        int nodes = design.state.nodeCount();
        channels = new double[design.state.topology().arcLimit()];
        transmitters = new double[nodes];
        receivers = new double[nodes];
        plentiful = new boolean[nodes];
        update(0);
    }

    void update() {
        update(INERTIA);
    }

    private void update(double inertia) {
        NetworkState state = design.state;
        Topology topology = state.topology();
        int[] channelsAt = new int[2 * state.nodeCount()];
        cheapestChannel = Double.MAX_VALUE;
        for (int arc = 0; arc < channels.length; arc++) {
            Link link = design.link(arc);
            int count = Math.min(Math.min(design.ledger.band(), mostOnAFiber), link.wavelengths()) * link.fibers();
            double taken = 0;
            for (PlannedLightpath lit : design.on(arc)) {
                taken += (1 + (double) lit.taken() / lit.capacity()) / 2;
            }
            double price = (countsLightpaths ? 0.1 : 1) * (0.5 + 2 * Math.pow(taken / Math.max(1, count), 6));
            channels[arc] = inertia * channels[arc] + (1 - inertia) * price;
            if (topology.hasArc(arc)) {
                cheapestChannel = Math.min(cheapestChannel, channels[arc]);
                channelsAt[2 * state.tail(arc)] += count;
                channelsAt[2 * state.head(arc) + 1] += count;
            }
        }
        for (int node = 0; node < plentiful.length; node++) {
            int all = topology.nodes().get(node).transceivers();
            plentiful[node] = all >= Math.max(channelsAt[2 * node], channelsAt[2 * node + 1]);
            transmitters[node] = inertia * transmitters[node]
                    + (1 - inertia) * transceiverPrice(node, all, state.freeTransmitters(node));
            receivers[node] =
                    inertia * receivers[node] + (1 - inertia) * transceiverPrice(node, all, state.freeReceivers(node));
        }
        design.reprice(this);
    }

    private double transceiverPrice(int node, int all, int free) {
        double scarcity = plentiful[node] || all == 0 ? 0 : Math.pow(1 - (double) free / all, 4);
        return countsLightpaths ? 0.5 + 0.2 * scarcity : 1.5 * scarcity;
    }

    /** For the paths of one move. */
    void setRandomness(double newNoise, double newStopChance) {
        noise = newNoise;
        stopChance = newStopChance;
    }

    @Override
    public double price(PlannedLightpath lit) {
        double price = transmitters[lit.source] + receivers[lit.target];
        for (long hop : lit.hops) {
            price += channels[PackedHop.arc(hop)];
        }
        return price;
    }

    @Override
    public double share(int takenUnits) {
        double full = (double) takenUnits / design.capacity;
        return fixedPart + (1 - fixedPart) * full * (1 + BEND - BEND * full);
    }

    @Override
    public void begin(ServiceSpec demand, boolean shares) {
        sharing = shares;
        fraction = (double) demand.rate() / design.capacity;
        newShare = share(demand.rate()) + SHARING * fraction;
        salt = random.nextLong() | 1;
    }

    private long weight(double cost, int thing) {
        double draw = (((thing + 1) * salt * 0x9E3779B97F4A7C15L) >>> 54) / 1024.0;
        return (long) (SCALE * cost * (1 + noise * draw));
    }

    @Override
    public long channel(int arc) {
        boolean full = mostOnAFiber < design.ledger.band()
                && design.on(arc).size() >= mostOnAFiber * design.link(arc).fibers();
        return full ? Weights.FORBIDDEN : weight(channels[arc] * newShare, arc);
    }

    @Override
    public long transmitter(int node) {
        return (long) (SCALE * transmitters[node] * newShare);
    }

    @Override
    public long receiver(int node) {
        return (long) (SCALE * receivers[node] * newShare);
    }

    /** The noise goes by the first arc, so that it varies the route, and not the choice among parallel lightpaths. */
    @Override
    public long ride(PlannedLightpath lit, int moreUnits) {
        double added = share(lit.taken() + moreUnits) - share(lit.taken());
        return weight(lit.price * (added + SHARING * fraction), PackedHop.arc(lit.hops[0]));
    }

    @Override
    public long floor() {
        return (long) (SCALE * cheapestChannel * fraction * (SHARING + (sharing ? 0 : (1 - fixedPart) * (1 - BEND))));
    }

    /** Short lightpaths suit more demands, and cost nothing more where transceivers cannot run out. */
    @Override
    public boolean stopsAt(int node) {
        return (plentiful[node] && !countsLightpaths) || random.nextDouble() < stopChance;
    }
}
