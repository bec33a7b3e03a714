package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.orchestrator.internal.formats.demands.GroupFormat;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.planning.driver.GroupAlgorithm;
import dev.fiberlab.path.internal.planning.driver.Planner;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
import dev.fiberlab.path.internal.planning.heuristic.Heuristic;
import dev.fiberlab.path.internal.planning.ilp.ExactPlanner;
import dev.fiberlab.path.internal.planning.problem.Objective;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings of {@code plan}, apart from those of its network and its demands. */
public final class PlanSettings {

    static final List<String> ALGORITHMS = Stream.concat(
                    Stream.of(Planner.BEST, ExactPlanner.NAME),
                    Stream.of(Heuristic.values()).map(Heuristic::id))
            .toList();

    static final Setting<String> ALGORITHM = Setting.of("algorithm", "NAME", Choices::fold, TextNode::valueOf)
            .orElse(Planner.BEST)
            .help("The planner: " + String.join(", ", ALGORITHMS) + ". For groups: "
                    + Stream.of(GroupAlgorithm.values()).map(Choices::name).collect(Collectors.joining(", ")) + ".");

    static final Setting<Architecture> ARCHITECTURE = GroupFormat.ARCHITECTURE.help(
            "The kind of network for groups. Default: compare all that the algorithm can plan.");

    static final Setting<Objective> OBJECTIVE = Setting.choice("objective", List.of(Objective.values()))
            .orElse("traffic")
            .help("What best and exact seek, once they carry all that they can.");

    static final Setting<Long> TIME_LIMIT = Setting.duration("time_limit", "1ms", "8760h")
            .help(
                    "When to stop with the best plan so far. Default: 10s for best, 60s for exact and restricted, and none for the others.");

    static final Setting<Integer> THREADS =
            Setting.integer("threads", 1, 1024).help("For best, exact and restricted. Default: all cores.");

    static final List<Setting<?>> OF_PLANNER = List.of(
            ALGORITHM,
            OBJECTIVE,
            TIME_LIMIT,
            THREADS,
            ProtectionSettings.PROTECTION,
            ProtectionSettings.RECOVERY_LEVEL,
            ProtectionSettings.DISJOINT);

    public static final List<Setting<?>> OPTIONS = Setting.join(
            List.of(List.of(EngineSettings.SEED), OF_PLANNER, List.of(ARCHITECTURE), PlanDemands.SETTINGS));

    private PlanSettings() {}

    /** Adds the algorithm's default time limit to the settings. */
    static SearchBudget budget(Settings settings, String algorithm) {
        if (algorithm.equals(Planner.BEST) || algorithm.equals(ExactPlanner.NAME)) {
            settings.addDefault(TIME_LIMIT, algorithm.equals(Planner.BEST) ? "10s" : "60s");
        }
        return new SearchBudget(
                settings.find(TIME_LIMIT).orElse(Long.MAX_VALUE),
                settings.find(THREADS).orElse(Runtime.getRuntime().availableProcessors()),
                settings.get(EngineSettings.SEED));
    }
}
