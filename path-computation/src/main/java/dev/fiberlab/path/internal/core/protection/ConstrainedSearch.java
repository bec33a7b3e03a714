package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.pricing.Weights;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RouteBuffer;
import dev.fiberlab.path.internal.core.search.RouteSearch;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** An engine's search under {@link ConstrainedWeights}. */
final class ConstrainedSearch {
    private record Given(String id, Weights weights) implements Pricing {
        @Override
        public Weights weights(NetworkState state) {
            return weights;
        }
    }

    final ConstrainedWeights weights;

    private final Ledger ledger;
    private final RouteSearch search;

    ConstrainedSearch(Ledger ledger, Engine engine, RandomGenerator random) {
        this.ledger = ledger;
        NetworkState state = ledger.state();
        weights = new ConstrainedWeights(state, ledger.risks(), engine.policy().weights(state));
        search = new Engine(
                        engine.algorithm(),
                        new Given(engine.policy().id(), weights),
                        engine.limits(),
                        engine.assignment())
                .prepare(state.topology())
                .newSearch(state, random);
    }

    @Nullable
    Route find(ServiceSpec demand, PathConstraints constraints) {
        weights.aim(demand, constraints);
        RouteBuffer route = search.route(demand.source(), demand.target(), demand.rate());
        return route == null ? null : route.toRoute();
    }

    /** Why there is no route of this shape, with no risk to avoid. */
    BlockCause whyBlocked(ServiceSpec demand, PathConstraints.Shape shape) {
        try (var scope = ledger.mark()) {
            if (shape != PathConstraints.Shape.CHAIN) {
                scope.keepOnlyDirect(demand);
                scope.hideLightpaths(any -> shape == PathConstraints.Shape.HOPS);
            }
            return search.whyBlocked(demand.source(), demand.target(), demand.rate());
        }
    }
}
