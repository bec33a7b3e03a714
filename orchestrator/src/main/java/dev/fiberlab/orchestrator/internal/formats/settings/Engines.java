package dev.fiberlab.orchestrator.internal.formats.settings;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import dev.fiberlab.path.internal.core.search.SearchLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Turns {@link EngineSettings} into an engine, and knows which of them an algorithm heeds. */
public final class Engines {
    private Engines() {}

    public static Engine of(Settings settings, AlgorithmCatalog catalog) {
        return new Engine(
                settings.get(EngineSettings.ALGORITHM, catalog::algorithm),
                settings.get(EngineSettings.POLICY, catalog::policy),
                limits(settings, settings.get(EngineSettings.K)),
                settings.get(EngineSettings.ASSIGNMENT));
    }

    public static SearchLimits limits(Settings settings, int k) {
        return new SearchLimits(k, settings.get(EngineSettings.PRUNING), settings.get(EngineSettings.REGENERATION));
    }

    /** The settings without those of the engine that none of the algorithms heeds. */
    public static List<Setting<?>> used(List<Setting<?>> settings, List<RoutingMethod> algorithms) {
        return settings.stream()
                .filter(setting -> algorithms.stream().anyMatch(algorithm -> uses(algorithm, setting)))
                .toList();
    }

    public static void warnOfUnused(
            Settings given, List<Setting<?>> settings, List<RoutingMethod> algorithms, Consumer<String> warnings) {
        List<Setting<?>> used = used(settings, algorithms);
        String names = algorithms.stream().map(RoutingMethod::id).collect(Collectors.joining(" or "));
        settings.stream()
                .filter(setting -> given.has(setting) && !used.contains(setting))
                .forEach(
                        setting -> warnings.accept(given.describe(setting, "has no effect on the algorithm " + names)));
    }

    /** Such as {@code cgsp, policy lr, k=3, first-fit}. */
    public static String describe(Engine engine) {
        RoutingMethod algorithm = engine.algorithm();
        return algorithm.id()
                + (algorithm.usesPolicy() ? ", policy " + engine.policy().id() : "")
                + (algorithm.usesK() ? ", k=" + engine.limits().k() : "")
                + ", " + Choices.name(engine.assignment())
                + turnedOff(engine).stream().map(part -> ", " + part).collect(Collectors.joining());
    }

    /** What the flags took away from the engine's search, such as {@code no pruning}. */
    public static List<String> turnedOff(Engine engine) {
        List<String> parts = new ArrayList<>();
        if (!engine.limits().pruning()) {
            parts.add("no pruning");
        }
        if (!engine.limits().regeneration()) {
            parts.add("no regeneration");
        }
        return engine.algorithm().usesLimits() ? parts : List.of();
    }

    /** Goes by key, so that it also serves the lists of a sweep. */
    private static boolean uses(RoutingMethod algorithm, Setting<?> setting) {
        return switch (setting.key()) {
            case "policy" -> algorithm.usesPolicy();
            case "k" -> algorithm.usesK();
            case "pruning", "regeneration" -> algorithm.usesLimits();
            default -> true;
        };
    }
}
