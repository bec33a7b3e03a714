package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.BitSet;

/**
 * A policy's weights under a {@link PathConstraints}. Sharing is priced by equation 3 of Yao and Ramamurthy, "Survivable Traffic
 * Grooming With Path Protection at the Connection Level in WDM Mesh Networks", with the policy's weight for the length.
 */
final class ConstrainedWeights implements Weights {
    /** All weights are multiplied by this, so that a fraction of the smallest is still a whole number. */
    private static final int WHOLE = 16;

    private static final int MAX_ALPHA = 12;
    /** Above the cost of a route, and far below {@link #FORBIDDEN}. */
    private static final long PENALTY = 1L << 32;

    private final NetworkState state;
    private final Risks risks;
    private final Weights policy;
    private final double channels;
    private final double transmitters;
    /** What shared capacity costs in this search, out of {@link #WHOLE}. */
    private int alpha = WHOLE;

    private ServiceSpec demand = new ServiceSpec(0, 0, 1, Protection.NONE);
    private PathConstraints constraints = PathConstraints.avoiding(PathConstraints.Shape.CHAIN, new BitSet());

    ConstrainedWeights(NetworkState state, Risks risks, Weights policy) {
        this.state = state;
        this.risks = risks;
        this.policy = policy;
        channels = (double) state.topology().channels();
        transmitters = state.topology().nodes().stream()
                .mapToDouble(Node::transceivers)
                .sum();
    }

    void aim(ServiceSpec newDemand, PathConstraints newConstraints) {
        demand = newDemand;
        constraints = newConstraints;
        if (constraints.sharing() == null) {
            alpha = WHOLE;
        } else {
            alpha = constraints.shape() == PathConstraints.Shape.HOPS ? 1 : poolAlpha();
        }
    }

    /**
     * A low alpha reserves the least, but its reservations keep long detours lit, which a full network cannot afford. So
     * alpha rises with the share of the scarcer resource that is in use. A shared channel keeps nothing else alive.
     */
    private int poolAlpha() {
        long taken = 0;
        for (int wavelength = 0; wavelength < state.bandWidth(); wavelength++) {
            taken += state.usage(wavelength);
        }
        double used = Math.max(taken / channels, state.lightpathCount() / transmitters);
        return (int) Math.max(1, Math.min(MAX_ALPHA, WHOLE * used * used));
    }

    @Override
    public void beginRequest(int rate) {
        policy.beginRequest(rate);
    }

    @Override
    public long arc(int arc) {
        PathConstraints.Sharing sharing = constraints.sharing();
        boolean risky = risks.threaten(constraints.avoided(), state, arc);
        if ((risky && constraints.strict()) || (sharing != null && sharing.rulesOut(arc))) {
            return FORBIDDEN;
        }
        long weight = sharing != null && constraints.shape() == PathConstraints.Shape.HOPS
                ? channel(arc, sharing.hasChannelOn(arc))
                : WHOLE * policy.arc(arc);
        return Math.min(FORBIDDEN, weight + (risky ? PENALTY : 0));
    }

    /** Of a lightpath's shared backup. Even a policy that gives channels away should rather share one. */
    long channel(int arc, boolean shared) {
        long weight = Math.max(1, policy.arc(arc));
        return weight >= FORBIDDEN ? FORBIDDEN : weight * (shared ? alpha : WHOLE);
    }

    @Override
    public long transmitter(int node) {
        return mayStop(node, demand.source()) ? Math.min(FORBIDDEN, WHOLE * policy.transmitter(node)) : FORBIDDEN;
    }

    @Override
    public long receiver(int node) {
        return mayStop(node, demand.target()) ? Math.min(FORBIDDEN, WHOLE * policy.receiver(node)) : FORBIDDEN;
    }

    private boolean mayStop(int node, int end) {
        return node == end || constraints.shape() == PathConstraints.Shape.CHAIN;
    }

    @Override
    public long lightpath(int handle) {
        if (constraints.shape() == PathConstraints.Shape.HOPS || !mayStop(state.target(handle), demand.target())) {
            return FORBIDDEN;
        }
        // A lightpath that recovers by itself is safe already, wherever it runs.
        int riskyHops = demand.protection().lightpathLevel() ? 0 : riskyHops(handle);
        long weight = riskyHops > 0 && constraints.strict() ? FORBIDDEN : policy.lightpath(handle);
        if (weight >= FORBIDDEN) {
            return FORBIDDEN;
        }
        PathConstraints.Sharing sharing = constraints.sharing();
        double shared = sharing == null ? 0 : Math.min(1, (double) sharing.unitsOn(handle) / demand.rate());
        return Math.min(FORBIDDEN, WHOLE * weight - (long) ((WHOLE - alpha) * weight * shared) + riskyHops * PENALTY);
    }

    private int riskyHops(int handle) {
        long[] hops = state.packedHops(handle);
        int risky = 0;
        for (int i = 0, count = constraints.avoided().isEmpty() ? 0 : state.hopCount(handle); i < count; i++) {
            risky += risks.threaten(constraints.avoided(), state, PackedHop.arc(hops[i])) ? 1 : 0;
        }
        return risky;
    }

    @Override
    public boolean measuresMeters() {
        return policy.measuresMeters();
    }

    @Override
    public long distanceFloor() {
        return alpha * policy.distanceFloor();
    }

    @Override
    public long leavingFloor(int node) {
        return alpha * policy.leavingFloor(node);
    }

    @Override
    public long arrivingFloor(int node) {
        return alpha * policy.arrivingFloor(node);
    }
}
