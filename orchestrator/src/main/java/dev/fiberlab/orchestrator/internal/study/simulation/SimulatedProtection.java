package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.util.List;

/** Reads how simulated requests are protected, and refuses what one of the algorithms cannot do. */
final class SimulatedProtection {
    private final List<RoutingMethod> algorithms;
    private final boolean lightpathLevel;
    private final Diversity diversity;
    /** Of a request that does not state its own. */
    final Protection usual;

    SimulatedProtection(Settings settings, List<RoutingMethod> algorithms) {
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
