package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.pricing.Weights;
import dev.fiberlab.path.internal.core.search.Cgsp;
import dev.fiberlab.path.internal.core.search.RouteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CGSP over a {@link Design}, for one chain at a time. The new lightpaths of a chain are dark until the design is given it. */
final class PathFinder implements Weights, Pricing {
    private static final int K = 3;
    private static final BitSet NOTHING = new BitSet();

    private final Design design;
    private final Failures failures;
    private final Cgsp search;
    private final Prices prices;
    private int rate;
    private BitSet avoidedFailures = NOTHING;
    private BitSet avoidedArcs = NOTHING;

    /** When the path carries traffic. Empty if it always does. */
    private BitSet during = NOTHING;

    PathFinder(Design design, Prices prices) {
        this.design = design;
        this.prices = prices;
        failures = design.analysis.failures();
        search = new Cgsp(design.state, this, K);
    }

    @Nullable
    List<PlannedLightpath> working(ServiceSpec demand) {
        return working(demand, NOTHING);
    }

    @Nullable
    List<PlannedLightpath> working(ServiceSpec demand, BitSet arcsToAvoid) {
        return find(demand, NOTHING, arcsToAvoid, NOTHING);
    }

    /** One that stands in during these failures. */
    @Nullable
    List<PlannedLightpath> standby(ServiceSpec demand, BitSet covered) {
        var avoided = (BitSet) covered.clone();
        covered.stream()
                .filter(failure -> !failures.isAvoidable(demand, failure))
                .forEach(avoided::clear);
        return find(demand, avoided, NOTHING, demand.scheme() == Scheme.DEDICATED ? NOTHING : covered);
    }

    private @Nullable List<PlannedLightpath> find(
            ServiceSpec demand, BitSet failuresToAvoid, BitSet arcsToAvoid, BitSet inUseDuring) {
        rate = demand.rate();
        avoidedFailures = failuresToAvoid;
        avoidedArcs = arcsToAvoid;
        during = inUseDuring;
        prices.begin(demand, !during.isEmpty());
        RouteBuffer route = search.route(demand.source(), demand.target(), rate);
        return route == null ? null : chain(route, demand.source());
    }

    private List<PlannedLightpath> chain(RouteBuffer route, int source) {
        NetworkState state = design.state;
        var stops = new BitSet();
        stops.set(source);
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            int handle = route.lightpath(segment);
            List<Hop> hops = handle == RouteSegment.NEW ? route.hops(segment) : List.of();
            stops.set(
                    hops.isEmpty()
                            ? state.target(handle)
                            : hops.get(hops.size() - 1).to());
        }
        List<PlannedLightpath> chain = new ArrayList<>();
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            if (route.lightpath(segment) == RouteSegment.NEW) {
                addPieces(route.newHops(segment), stops, chain);
            } else {
                chain.add(design.lit(route.lightpath(segment)));
            }
        }
        return chain;
    }

    /** A connection can be groomed only once at a node. */
    private void addPieces(long[] hops, BitSet stops, List<PlannedLightpath> chain) {
        NetworkState state = design.state;
        int first = 0;
        for (int next = 1; next < hops.length; next++) {
            int node = state.tail(PackedHop.arc(hops[next]));
            if (!stops.get(node)
                    && state.freeTransmitters(node) > 0
                    && state.freeReceivers(node) > 0
                    && prices.stopsAt(node)) {
                stops.set(node);
                chain.add(new PlannedLightpath(Arrays.copyOfRange(hops, first, next), design.capacity, design));
                first = next;
            }
        }
        chain.add(new PlannedLightpath(Arrays.copyOfRange(hops, first, hops.length), design.capacity, design));
    }

    @Override
    public long arc(int arc) {
        return avoidedArcs.get(arc) || failures.of(arc).intersects(avoidedFailures) ? FORBIDDEN : prices.channel(arc);
    }

    @Override
    public long transmitter(int node) {
        return prices.transmitter(node);
    }

    @Override
    public long receiver(int node) {
        return prices.receiver(node);
    }

    @Override
    public long lightpath(int handle) {
        PlannedLightpath lit = design.lit(handle);
        if (lit.darkenedBy.intersects(avoidedFailures)) {
            return FORBIDDEN;
        }
        int moreUnits = during.isEmpty() ? rate : lit.extraForStandby(during, rate);
        if (moreUnits > lit.freeUnits()) {
            return FORBIDDEN;
        }
        for (int hop = 0; !avoidedArcs.isEmpty() && hop < lit.hops.length; hop++) {
            if (avoidedArcs.get(PackedHop.arc(lit.hops[hop]))) {
                return FORBIDDEN;
            }
        }
        return prices.ride(lit, moreUnits);
    }

    @Override
    public long distanceFloor() {
        return prices.floor();
    }

    @Override
    public String id() {
        return "plan";
    }

    @Override
    public Weights weights(NetworkState state) {
        return this;
    }
}
