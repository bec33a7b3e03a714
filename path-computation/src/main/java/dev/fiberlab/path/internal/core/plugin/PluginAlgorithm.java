package dev.fiberlab.path.internal.core.plugin;

import dev.fiberlab.path.extension.RoutingAlgorithm;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.util.function.Supplier;

/** A user's algorithm. */
public record PluginAlgorithm(String id, Supplier<RoutingAlgorithm> instances) implements RoutingMethod {
    @Override
    public SearchFactory prepare(Engine engine, Topology topology) {
        return (state, random) -> new PluginSearch(
                "the algorithm " + id, instances, state, engine.assignment().choice(state, random), random);
    }
}
