package dev.fiberlab.path.internal.engine;

import dev.fiberlab.path.internal.grooming.Assignment;
import dev.fiberlab.path.internal.grooming.SearchLimits;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.pricing.Pricing;

/** All that decides which route a request gets, in a live lab and in the simulator alike. */
public record Engine(Routing algorithm, Pricing policy, SearchLimits limits, Assignment assignment) {
    /** With pruning, regeneration and first fit. */
    public static Engine cgsp(Pricing policy, int k) {
        return new Engine(Algorithm.CGSP, policy, SearchLimits.of(k), Assignment.FIRST_FIT);
    }

    public Routing.SearchFactory prepare(Topology topology) {
        return algorithm.prepare(this, topology);
    }
}
