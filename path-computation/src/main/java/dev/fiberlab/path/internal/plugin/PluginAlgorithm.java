package dev.fiberlab.path.internal.plugin;

import dev.fiberlab.path.extension.RoutingAlgorithm;
import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.engine.Routing;
import dev.fiberlab.path.internal.network.Topology;
import java.util.function.Supplier;

/** A user's algorithm. */
public record PluginAlgorithm(String id, Supplier<RoutingAlgorithm> instances) implements Routing {
    @Override
    public SearchFactory prepare(Engine engine, Topology topology) {
        return (state, random) -> new PluginSearch(
                "the algorithm " + id, instances, state, engine.assignment().choice(state, random), random);
    }
}
