package dev.fiberlab.path.internal.core.plugin;

import dev.fiberlab.path.extension.GroomingPolicy;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.function.Supplier;

/** A user's policy. Nothing is known of its floors, so the search has only the count of fibers to guide it. */
public record PluginPolicy(String id, Supplier<GroomingPolicy> instances) implements Pricing {
    private static final double MAX_COST = 1e6;
    private static final double WEIGHT_PER_COST = 1000;

    @Override
    public Weights weights(NetworkState state) {
        return new Adapter("the policy " + id, new NetworkView(state), instances);
    }

    private static final class Adapter implements Weights {
        private final String subject;
        private final NetworkView network;
        private final GroomingPolicy policy;
        private int rate;

        Adapter(String subject, NetworkView network, Supplier<GroomingPolicy> instances) {
            this.subject = subject;
            this.network = network;
            policy = PluginException.guard(subject, instances);
        }

        @Override
        public boolean readsWholeNetwork() {
            return true;
        }

        @Override
        public void beginRequest(int requestRate) {
            rate = requestRate;
            network.beginRequest();
        }

        @Override
        public long arc(int arc) {
            return weigh("arcCost", () -> policy.arcCost(network, network.arc(arc)));
        }

        @Override
        public long transmitter(int node) {
            return weigh("transmitterCost", () -> policy.transmitterCost(network, node));
        }

        @Override
        public long receiver(int node) {
            return weigh("receiverCost", () -> policy.receiverCost(network, node));
        }

        @Override
        public long lightpath(int handle) {
            return weigh("lightpathCost", () -> policy.lightpathCost(network, network.lightpath(handle), rate));
        }

        private long weigh(String method, Supplier<Double> question) {
            double cost = PluginException.guard(subject, question);
            if (cost == Double.POSITIVE_INFINITY) {
                return FORBIDDEN;
            }
            if (!(cost >= 0 && cost <= MAX_COST)) {
                throw new PluginException(subject + " gave " + cost + " from " + method
                        + "; a cost must be from 0 to 1,000,000, or infinity");
            }
            return Math.round(cost * WEIGHT_PER_COST);
        }
    }
}
