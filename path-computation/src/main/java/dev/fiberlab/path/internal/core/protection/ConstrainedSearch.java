package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.pricing.Weights;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.Route;
import dev.fiberlab.path.internal.core.search.RouteSearch;
import java.util.List;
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
    private final NetworkState state;
    private final Reserves reserves;
    private final RouteSearch search;

    ConstrainedSearch(NetworkState state, Reserves reserves, Engine engine, RandomGenerator random) {
        this.state = state;
        this.reserves = reserves;
        weights =
                new ConstrainedWeights(state, reserves.risks(), engine.policy().weights(state));
        search = new Engine(
                        engine.algorithm(),
                        new Given(engine.policy().id(), weights),
                        engine.limits(),
                        engine.assignment())
                .prepare(state.topology())
                .newSearch(state, random);
    }

    @Nullable
    List<RouteSegment> find(ServiceSpec demand, PathConstraints steer) {
        weights.aim(demand, steer);
        Route route = search.route(demand.source(), demand.target(), demand.rate());
        return route == null ? null : RouteSegment.of(route);
    }

    /** Why there is no route of this shape, with no risk to avoid. */
    BlockCause whyBlocked(ServiceSpec demand, PathConstraints.Shape shape) {
        try (var trial = new UndoScope(state, reserves)) {
            if (shape != PathConstraints.Shape.CHAIN) {
                trial.keepOnlyDirect(demand);
                trial.hideLightpaths(any -> shape == PathConstraints.Shape.HOPS);
            }
            return search.whyBlocked(demand.source(), demand.target(), demand.rate());
        }
    }
}
