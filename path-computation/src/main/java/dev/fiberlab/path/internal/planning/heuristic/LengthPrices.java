package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.stream.LongStream;

/**
 * Equations 2 and 3 of Yao and Ramamurthy, "Survivable Traffic Grooming With Path Protection at the Connection Level in
 * WDM Mesh Networks", in thousandths of the mean link. The paper leaves alpha and the transceivers' weight open.
 */
final class LengthPrices implements Prices {
    /** Which edges of the auxiliary graph are there. */
    enum Layers {
        BOTH,
        /** One new lightpath from end to end. */
        PHYSICAL,
        VIRTUAL
    }

    static final long MEAN_LINK = 1000;
    private static final double ALPHA = 0.5;
    private static final long TRANSCEIVER = MEAN_LINK / 2;

    private final Layers layers;
    private final long[] lengths;
    private final long shortest;
    private ServiceSpec demand = new ServiceSpec(0, 0, 1, Protection.of(Scheme.NONE));
    private boolean sharing;

    LengthPrices(Topology topology, Layers layers) {
        this.layers = layers;
        double meanKm =
                topology.links().stream().mapToDouble(Link::km).average().orElse(0);
        lengths = topology.links().stream()
                .mapToLong(link -> meanKm == 0 ? MEAN_LINK : Math.max(2, Math.round(MEAN_LINK * link.km() / meanKm)))
                .toArray();
        shortest = LongStream.of(lengths).min().orElse(0);
    }

    @Override
    public void begin(ServiceSpec next, boolean shares) {
        demand = next;
        sharing = shares;
    }

    @Override
    public long channel(int arc) {
        return lengths[Topology.linkOf(arc)];
    }

    @Override
    public long transmitter(int node) {
        return layers == Layers.BOTH || (layers == Layers.PHYSICAL && node == demand.source())
                ? TRANSCEIVER
                : Weights.FORBIDDEN;
    }

    @Override
    public long receiver(int node) {
        return TRANSCEIVER;
    }

    @Override
    public long ride(PlannedLightpath lit, int moreUnits) {
        double beta = (double) moreUnits / demand.rate();
        return layers == Layers.PHYSICAL ? Weights.FORBIDDEN : (long) ((beta + ALPHA * (1 - beta)) * length(lit));
    }

    long length(PlannedLightpath lit) {
        long length = 0;
        for (long hop : lit.hops) {
            length += channel(PackedHop.arc(hop));
        }
        return length;
    }

    @Override
    public long floor() {
        return sharing ? (long) (ALPHA * shortest) : shortest;
    }
}
