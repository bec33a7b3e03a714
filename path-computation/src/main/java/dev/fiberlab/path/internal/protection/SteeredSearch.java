package dev.fiberlab.path.internal.protection;

import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.grooming.BlockCause;
import dev.fiberlab.path.internal.grooming.Route;
import dev.fiberlab.path.internal.grooming.RouteSearch;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.pricing.Pricing;
import dev.fiberlab.path.internal.pricing.Weights;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** An engine's search under {@link SteeredWeights}. */
final class SteeredSearch {
    private record Given(String id, Weights weights) implements Pricing {
        @Override
        public Weights weights(NetworkState state) {
            return weights;
        }
    }

    final SteeredWeights weights;
    private final NetworkState state;
    private final Reserves reserves;
    private final RouteSearch search;

    SteeredSearch(NetworkState state, Reserves reserves, Engine engine, RandomGenerator random) {
        this.state = state;
        this.reserves = reserves;
        weights = new SteeredWeights(state, reserves.risks(), engine.policy().weights(state));
        search = new Engine(
                        engine.algorithm(),
                        new Given(engine.policy().id(), weights),
                        engine.limits(),
                        engine.assignment())
                .prepare(state.topology())
                .newSearch(state, random);
    }

    @Nullable
    List<Stretch> find(Demand demand, Steer steer) {
        weights.aim(demand, steer);
        Route route = search.route(demand.source(), demand.target(), demand.rate());
        return route == null ? null : Stretch.of(route);
    }

    /** Why there is no route of this shape, with no risk to avoid. */
    BlockCause whyBlocked(Demand demand, Steer.Shape shape) {
        try (var trial = new Trial(state, reserves)) {
            if (shape != Steer.Shape.CHAIN) {
                trial.keepOnlyDirect(demand);
                trial.hideLightpaths(any -> shape == Steer.Shape.HOPS);
            }
            return search.whyBlocked(demand.source(), demand.target(), demand.rate());
        }
    }
}
