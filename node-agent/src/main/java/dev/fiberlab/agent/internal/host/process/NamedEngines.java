package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.path.extension.GroomingPolicy;
import dev.fiberlab.path.extension.RoutingAlgorithm;
import dev.fiberlab.path.internal.core.plugin.PluginAlgorithm;
import dev.fiberlab.path.internal.core.plugin.PluginPolicy;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;

/** Finds the algorithm and policy by name. The orchestrator has already checked the names and the jars. */
final class NamedEngines {
    private final List<RoutingMethod> algorithms = new ArrayList<>();
    private final List<Pricing> policies = new ArrayList<>();
    private final List<Path> jars;

    NamedEngines(List<Path> jars) {
        this.jars = jars;
        algorithms.addAll(List.of(Algorithm.values()));
        policies.addAll(List.of(Policy.values()));
        jars.forEach(this::load);
    }

    RoutingMethod algorithm(String name) {
        return named(algorithms, RoutingMethod::id, name);
    }

    Pricing policy(String name) {
        return named(policies, Pricing::id, name);
    }

    private void load(Path jar) {
        try {
            var loader = new URLClassLoader(
                    new URL[] {jar.toUri().toURL()}, getClass().getClassLoader());
            ServiceLoader.load(RoutingAlgorithm.class, loader).stream()
                    .forEach(found ->
                            algorithms.add(new PluginAlgorithm(found.get().name(), found)));
            ServiceLoader.load(GroomingPolicy.class, loader).stream()
                    .forEach(found -> policies.add(new PluginPolicy(found.get().name(), found)));
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> T named(List<T> known, Function<T, String> id, String name) {
        return known.stream()
                .filter(each -> id.apply(each).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is neither built in nor in " + jars));
    }
}
