package dev.fiberlab.orchestrator.internal.formats.plugins;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.path.extension.GroomingPolicy;
import dev.fiberlab.path.extension.RoutingAlgorithm;
import dev.fiberlab.path.internal.core.plugin.PluginAlgorithm;
import dev.fiberlab.path.internal.core.plugin.PluginPolicy;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The algorithms and policies that can be named: the built-in ones, and those of the user's jars. */
public final class AlgorithmCatalog {
    private final Map<String, RoutingMethod> algorithms = new LinkedHashMap<>();
    private final Map<String, Pricing> policies = new LinkedHashMap<>();

    private AlgorithmCatalog() {
        Stream.of(Algorithm.values()).forEach(algorithm -> algorithms.put(algorithm.id(), algorithm));
        Stream.of(Policy.values()).forEach(policy -> policies.put(policy.id(), policy));
    }

    public static AlgorithmCatalog builtIn() {
        return new AlgorithmCatalog();
    }

    /** Runs code from the jars, so their paths must come from the command line and never from a file. */
    public static AlgorithmCatalog with(List<Path> jars) {
        var catalog = new AlgorithmCatalog();
        jars.forEach(path -> catalog.add(new PluginJar(path)));
        return catalog;
    }

    public List<String> algorithmNames() {
        return List.copyOf(algorithms.keySet());
    }

    public List<String> policyNames() {
        return List.copyOf(policies.keySet());
    }

    public RoutingMethod algorithm(String name) {
        return find(algorithms, name);
    }

    public Pricing policy(String name) {
        return find(policies, name);
    }

    private void add(PluginJar jar) {
        int before = algorithms.size() + policies.size();
        for (var found : jar.find(RoutingAlgorithm.class, RoutingAlgorithm::name)) {
            claim(algorithms, found.name(), new PluginAlgorithm(found.name(), found.instances()), "algorithm", jar);
        }
        for (var found : jar.find(GroomingPolicy.class, GroomingPolicy::name)) {
            claim(policies, found.name(), new PluginPolicy(found.name(), found.instances()), "policy", jar);
        }
        if (algorithms.size() + policies.size() == before) {
            throw jar.error("holds no policy and no algorithm; list their classes in META-INF/services/"
                    + GroomingPolicy.class.getName() + " or META-INF/services/" + RoutingAlgorithm.class.getName());
        }
    }

    private static <T> void claim(Map<String, T> known, String name, T value, String kind, PluginJar jar) {
        if (known.putIfAbsent(name, value) != null) {
            throw jar.error("the " + kind + " name " + Names.quote(name) + " is taken; in use are "
                    + String.join(", ", known.keySet()));
        }
    }

    private static <T> T find(Map<String, T> known, String name) {
        try {
            return requireNonNull(known.get(Choices.oneOf(known.keySet(), name)));
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + " (--plugin FILE.jar adds others)");
        }
    }
}
