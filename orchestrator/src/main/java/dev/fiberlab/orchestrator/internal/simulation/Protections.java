package dev.fiberlab.orchestrator.internal.simulation;

import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.scenario.EngineSettings;
import dev.fiberlab.orchestrator.internal.scenario.Engines;
import dev.fiberlab.path.internal.engine.Routing;
import dev.fiberlab.path.internal.protection.Diversity;
import dev.fiberlab.path.internal.protection.Protection;
import dev.fiberlab.path.internal.protection.Scheme;
import java.util.List;

/** Reads how simulated requests are protected, and refuses what one of the algorithms cannot do. */
final class Protections {
    private final List<Routing> algorithms;
    private final boolean lightpathLevel;
    private final Diversity diversity;
    /** Of a request that does not state its own. */
    final Protection usual;

    Protections(Settings settings, List<Routing> algorithms) {
        this.algorithms = algorithms;
        lightpathLevel = settings.get(EngineSettings.RECOVERY_LEVEL, this::isLightpathLevel);
        diversity = Diversity.valueOf(settings.get(EngineSettings.DISJOINT).name());
        usual = settings.get(EngineSettings.PROTECTION, scheme -> parse(Choices.name(scheme)));
    }

    Protection parse(String text) {
        Scheme scheme =
                Scheme.valueOf(EngineSettings.PROTECTION.parser().apply(text).name());
        var protection = new Protection(scheme, lightpathLevel, diversity);
        if (protection.hasBackup()) {
            Engines.requireProtecting(algorithms, "give " + Choices.name(scheme) + " protection");
        }
        return protection;
    }

    private boolean isLightpathLevel(String level) {
        boolean isLightpath = level.equals(EngineSettings.LIGHTPATH_LEVEL);
        if (isLightpath) {
            Engines.requireProtecting(algorithms, "recover at the lightpath level");
        }
        return isLightpath;
    }
}
