package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Pricing;

/** All that decides which route a request gets, in a live lab and in the simulator alike. */
public record Engine(RoutingMethod algorithm, Pricing policy, SearchLimits limits, WavelengthAssignment assignment) {
    /** With pruning, regeneration and first fit. */
    public static Engine cgsp(Pricing policy, int k) {
        return new Engine(Algorithm.CGSP, policy, SearchLimits.of(k), WavelengthAssignment.FIRST_FIT);
    }

    public RoutingMethod.SearchFactory prepare(Topology topology) {
        return algorithm.prepare(this, topology);
    }
}
