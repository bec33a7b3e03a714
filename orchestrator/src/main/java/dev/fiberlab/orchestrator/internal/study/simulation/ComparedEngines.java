package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import java.util.ArrayList;
import java.util.List;

/** The engines that a simulation compares. */
final class ComparedEngines {
    static final Setting<List<String>> ALGORITHMS = EngineSettings.ALGORITHM.several();
    private static final Setting<List<String>> POLICIES = EngineSettings.POLICY.several();
    private static final Setting<List<Integer>> KS = EngineSettings.K.several();
    private static final Setting<List<WavelengthAssignment>> ASSIGNMENTS = EngineSettings.ASSIGNMENT.several();

    static final List<Setting<?>> SETTINGS =
            List.of(ALGORITHMS, POLICIES, KS, ASSIGNMENTS, EngineSettings.PRUNING, EngineSettings.REGENERATION);

    private ComparedEngines() {}

    /** Every combination, but only once where an algorithm cannot tell several apart. */
    static List<Engine> engines(Settings settings, AlgorithmCatalog catalog) {
        List<RoutingMethod> algorithms = settings.get(
                ALGORITHMS,
                names -> names.stream().map(name -> algorithm(catalog, name)).toList());
        List<Pricing> policies = settings.get(
                POLICIES, names -> names.stream().map(catalog::policy).toList());
        List<Integer> ks = settings.get(KS);
        List<Engine> engines = new ArrayList<>();
        for (RoutingMethod algorithm : algorithms) {
            for (Pricing policy : algorithm.usesPolicy() ? policies : policies.subList(0, 1)) {
                for (int k : algorithm.usesK() ? ks : ks.subList(0, 1)) {
                    for (WavelengthAssignment assignment : settings.get(ASSIGNMENTS)) {
                        engines.add(new Engine(algorithm, policy, Engines.limits(settings, k), assignment));
                    }
                }
            }
        }
        return engines;
    }

    private static RoutingMethod algorithm(AlgorithmCatalog catalog, String name) {
        try {
            return catalog.algorithm(name);
        } catch (BadInputException e) {
            throw new BadInputException(e.getMessage() + "; groups take " + GroupWorkloadReader.algorithmNames());
        }
    }
}
