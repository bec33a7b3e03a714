package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code findPath} and {@code searchRoute} of Bhattacharya and others: the fewest lit lightpaths or, failing that,
 * one new one to the target, from the source or from one lightpath away. It keeps to the least loaded links that allow it.
 */
final class LeastLoadedRoute implements ChainRule, Prices {
    private static final int LIT_ONLY = -1;

    private final Design design;
    private final PathFinder finder;
    private int source;
    private int target;

    /** The paper's minCost: a new lightpath may cross only arcs with at most so many wavelengths in use on a fiber. */
    private int mostLoad;

    LeastLoadedRoute(Design design) {
        this.design = design;
        finder = new PathFinder(design, this);
    }

    /** The paper raises the limit by one at a time. Halving finds the same limit. */
    @Override
    public @Nullable List<PlannedLightpath> find(ServiceSpec demand, BitSet failures) {
        source = demand.source();
        target = demand.target();
        mostLoad = LIT_ONLY;
        List<PlannedLightpath> best = ChainRule.ask(finder, demand, failures);
        if (best != null) {
            return best;
        }
        int low = 0;
        int high = design.score().wavelengths();
        while (low <= high) {
            mostLoad = (low + high) / 2;
            List<PlannedLightpath> found = ChainRule.ask(finder, demand, failures);
            if (found == null) {
                low = mostLoad + 1;
            } else {
                best = found;
                high = mostLoad - 1;
            }
        }
        return best;
    }

    /** Worth two rides, so that at equal hops the direct route wins. */
    @Override
    public long channel(int arc) {
        return design.on(arc).size() / design.link(arc).fibers() <= mostLoad ? 2 : Weights.FORBIDDEN;
    }

    @Override
    public long transmitter(int node) {
        return mostLoad == LIT_ONLY ? Weights.FORBIDDEN : 0;
    }

    @Override
    public long receiver(int node) {
        return node == target ? 0 : Weights.FORBIDDEN;
    }

    @Override
    public long ride(PlannedLightpath lit, int moreUnits) {
        return mostLoad == LIT_ONLY || lit.source == source ? 1 : Weights.FORBIDDEN;
    }
}
