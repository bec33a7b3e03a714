package dev.fiberlab.orchestrator.internal.formats.settings;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.search.Algorithm;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Gives each request of a run, a simulation or a plan its {@link Protection}: as it says itself, or else as the settings
 * do. Refuses what one of the routing algorithms cannot do.
 */
public final class ProtectionSettings {
    public static final Setting<Scheme> PROTECTION = Setting.choice("protection", List.of(Scheme.values()))
            .orElse("restore")
            .help("For connections that do not state their own.");
    public static final Setting<RecoveryLevel> RECOVERY_LEVEL = Setting.choice(
                    "recovery_level", List.of(RecoveryLevel.values()))
            .orElse("connection")
            .help("What is rerouted after a cut.");
    public static final Setting<Diversity> DISJOINT = Setting.choice("disjoint", List.of(Diversity.values()))
            .orElse("srlg")
            .help("What a backup must not have in common with its working path.");

    private final List<RoutingMethod> algorithms;
    private final Scheme defaultScheme;
    private final RecoveryLevel defaultLevel;
    private final Diversity diversity;

    /** Without algorithms, nothing is refused. */
    public ProtectionSettings(Settings settings, List<RoutingMethod> algorithms) {
        this.algorithms = algorithms;
        defaultScheme = settings.get(PROTECTION, scheme -> supported(scheme, algorithms));
        defaultLevel = settings.get(RECOVERY_LEVEL, level -> supported(level, algorithms));
        diversity = settings.get(DISJOINT);
    }

    public Scheme parseScheme(String text) {
        return supported(PROTECTION.parser().apply(text), algorithms);
    }

    public RecoveryLevel parseLevel(String text) {
        return supported(RECOVERY_LEVEL.parser().apply(text), algorithms);
    }

    /** Of a request that states nothing. */
    public Protection byDefault() {
        return resolve(StatedProtection.NOTHING);
    }

    public Protection resolve(StatedProtection stated) {
        return new Protection(
                Objects.requireNonNullElse(stated.scheme(), defaultScheme),
                Objects.requireNonNullElse(stated.level(), defaultLevel) == RecoveryLevel.LIGHTPATH,
                diversity);
    }

    /** Draws among all that the algorithms can do. */
    public Protection draw(RandomGenerator random) {
        boolean canProtect = algorithms.stream().allMatch(RoutingMethod::canProtect);
        List<Scheme> schemes = Stream.of(Scheme.values())
                .filter(scheme -> canProtect || !scheme.hasBackup())
                .toList();
        return new Protection(
                schemes.get(random.nextInt(schemes.size())), canProtect && random.nextInt(3) == 0, diversity);
    }

    private static Scheme supported(Scheme scheme, List<RoutingMethod> algorithms) {
        if (scheme.hasBackup()) {
            requireProtecting(algorithms, "give " + Choices.name(scheme) + " protection");
        }
        return scheme;
    }

    /** Returns the level, or throws {@link BadInputException}. */
    public static RecoveryLevel supported(RecoveryLevel level, List<RoutingMethod> algorithms) {
        if (level == RecoveryLevel.LIGHTPATH) {
            requireProtecting(algorithms, "recover at the lightpath level");
        }
        return level;
    }

    /** {@code task} completes the words "cannot ...". */
    private static void requireProtecting(List<RoutingMethod> algorithms, String task) {
        for (RoutingMethod algorithm : algorithms) {
            if (!algorithm.canProtect()) {
                throw new BadInputException(
                        "the algorithm " + algorithm.id() + " cannot " + task + "; use " + Algorithm.CGSP.id());
            }
        }
    }
}
