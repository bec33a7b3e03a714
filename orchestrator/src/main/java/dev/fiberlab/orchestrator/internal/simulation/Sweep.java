package dev.fiberlab.orchestrator.internal.simulation;

import dev.fiberlab.orchestrator.internal.input.BadInputException;
import dev.fiberlab.orchestrator.internal.input.Setting;
import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.plugins.Catalog;
import dev.fiberlab.orchestrator.internal.scenario.EngineSettings;
import dev.fiberlab.orchestrator.internal.scenario.Engines;
import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.engine.Routing;
import dev.fiberlab.path.internal.grooming.Assignment;
import dev.fiberlab.path.internal.pricing.Pricing;
import java.util.ArrayList;
import java.util.List;

/** The engines that a simulation compares. */
final class Sweep {
    static final Setting<List<String>> ALGORITHMS = EngineSettings.ALGORITHM.several();
    private static final Setting<List<String>> POLICIES = EngineSettings.POLICY.several();
    private static final Setting<List<Integer>> KS = EngineSettings.K.several();
    private static final Setting<List<Assignment>> ASSIGNMENTS = EngineSettings.ASSIGNMENT.several();

    static final List<Setting<?>> SETTINGS =
            List.of(ALGORITHMS, POLICIES, KS, ASSIGNMENTS, EngineSettings.PRUNING, EngineSettings.REGENERATION);

    private Sweep() {}

    /** Every combination, but only once where an algorithm cannot tell several apart. */
    static List<Engine> engines(Settings settings, Catalog catalog) {
        List<Routing> algorithms = settings.get(
                ALGORITHMS,
                names -> names.stream().map(name -> algorithm(catalog, name)).toList());
        List<Pricing> policies = settings.get(
                POLICIES, names -> names.stream().map(catalog::policy).toList());
        List<Integer> ks = settings.get(KS);
        List<Engine> engines = new ArrayList<>();
        for (Routing algorithm : algorithms) {
            for (Pricing policy : algorithm.usesPolicy() ? policies : policies.subList(0, 1)) {
                for (int k : algorithm.usesK() ? ks : ks.subList(0, 1)) {
                    for (Assignment assignment : settings.get(ASSIGNMENTS)) {
                        engines.add(new Engine(algorithm, policy, Engines.limits(settings, k), assignment));
                    }
                }
            }
        }
        return engines;
    }

    private static Routing algorithm(Catalog catalog, String name) {
        try {
            return catalog.algorithm(name);
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + "; groups take " + GroupReader.algorithmNames());
        }
    }
}
