package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** How a scenario's requests survive a cut: as each says, or else as the settings do. Refuses what the algorithm cannot do. */
final class ProtectionSettings {
    private final RoutingMethod algorithm;
    private final Scheme defaultScheme;
    private final String defaultLevel;
    private final Diversity disjointness;
    private boolean anyBackup;

    ProtectionSettings(Settings settings, RoutingMethod algorithm) {
        this.algorithm = algorithm;
        defaultScheme = settings.get(EngineSettings.PROTECTION, scheme -> scheme(Choices.name(scheme)));
        defaultLevel = settings.get(EngineSettings.RECOVERY_LEVEL, this::level);
        disjointness = settings.get(EngineSettings.DISJOINT);
    }

    Scheme scheme(String text) {
        Scheme scheme = EngineSettings.PROTECTION.parser().apply(text);
        if (scheme.hasBackup()) {
            Engines.requireProtecting(List.of(algorithm), "give " + Choices.name(scheme) + " protection");
        }
        return scheme;
    }

    String level(String text) {
        String level = EngineSettings.RECOVERY_LEVEL.parser().apply(text);
        if (level.equals(EngineSettings.LIGHTPATH_LEVEL)) {
            Engines.requireProtecting(List.of(algorithm), "recover at the lightpath level");
        }
        return level;
    }

    /** Draws among all that the algorithm can do. */
    Request withAny(Request request, RandomGenerator random) {
        List<Scheme> schemes = EngineSettings.SCHEMES.stream()
                .filter(scheme -> algorithm.canProtect() || !scheme.hasBackup())
                .toList();
        return new Request(
                request.id(),
                request.source(),
                request.target(),
                request.rate(),
                schemes.get(random.nextInt(schemes.size())),
                algorithm.canProtect() && random.nextInt(3) == 0
                        ? EngineSettings.LIGHTPATH_LEVEL
                        : EngineSettings.CONNECTION_LEVEL);
    }

    ConnectionOrder order(String id, Request request) {
        Scheme scheme = Objects.requireNonNullElse(request.protection(), defaultScheme);
        String level = Objects.requireNonNullElse(request.recoveryLevel(), defaultLevel);
        anyBackup |= scheme.hasBackup();
        var protection = new Protection(scheme, level.equals(EngineSettings.LIGHTPATH_LEVEL), disjointness);
        return new ConnectionOrder(id, new ServiceSpec(request.source(), request.target(), request.rate(), protection));
    }

    /** Call it after the last order. */
    void warnOfUnused(Settings given, Consumer<String> warnings) {
        if (given.has(EngineSettings.DISJOINT) && !anyBackup) {
            warnings.accept(given.describe(
                    EngineSettings.DISJOINT, "has no effect, since no connection has dedicated or shared protection"));
        }
    }
}
