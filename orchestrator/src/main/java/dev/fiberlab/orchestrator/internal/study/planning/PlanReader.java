package dev.fiberlab.orchestrator.internal.study.planning;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.RecoveryLevel;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.driver.Planner;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
import dev.fiberlab.path.internal.planning.heuristic.Heuristic;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a command line, and the report that it may name, into a {@link PlanTask}, or throws {@link BadInputException}. */
public final class PlanReader {
    private static final List<String> KEYS = List.of("seed", "settings", "origin", "topology", "demands");
    private static final List<Setting<?>> UNDER_SETTINGS =
            Setting.join(List.of(TopologyOverrides.SETTINGS, PlanSettings.OF_PLANNER));

    private PlanReader() {}

    public static PlanTask read(PlanArguments arguments, Consumer<String> warnings) {
        Settings settings = arguments.settings();
        Settings typed = settings.copy();
        if (typed.has(PlanSettings.ARCHITECTURE)) {
            throw typed.error(PlanSettings.ARCHITECTURE, "is for groups; pass them with --groups");
        }
        YamlMap earlier = ProblemSection.read(arguments, KEYS, UNDER_SETTINGS, warnings);
        LoadedTopology network = Topologies.chosen(arguments.topology(), earlier, Path.of(""), settings, warnings);

        String algorithm = settings.get(PlanSettings.ALGORITHM, name -> Choices.oneOf(PlanSettings.ALGORITHMS, name));
        Optional<Heuristic> heuristic = Stream.of(Heuristic.values())
                .filter(each -> each.id().equals(algorithm))
                .findFirst();
        if (heuristic.filter(each -> !each.storesRoutings()).isPresent()) {
            settings.addDefault(ProtectionSettings.PROTECTION, "dedicated");
        }
        var demands = new PlanDemands(arguments, earlier, network, warnings);
        var problem = new Problem(
                network.topology(),
                demands.all.stream().map(Demand::spec).toList(),
                settings.get(ProtectionSettings.DISJOINT),
                settings.get(ProtectionSettings.RECOVERY_LEVEL) == RecoveryLevel.LIGHTPATH);
        heuristic.ifPresent(chosen -> requireProtections(chosen, demands, settings));
        if (problem.lightpathLevel()) {
            requireLightpathLevel(problem, algorithm, settings);
        }
        boolean onlyTatg =
                problem.lightpathLevel() && problem.demands().stream().noneMatch(ServiceSpec::hasBackup);
        if (onlyTatg && heuristic.isEmpty()) {
            warnings.accept(settings.describe(
                    ProtectionSettings.RECOVERY_LEVEL,
                    "without backups, the lightpath level has one planner, tatg-sl, and no local search"));
        }
        if (typed.has(EngineSettings.SEED) && demands.origin.startsWith(PlanDemands.FROM_REPORT)) {
            warnings.accept(typed.describe(
                    EngineSettings.SEED,
                    "does not change the report's demands; pass --requests or --units to draw new ones"));
        }
        warnOfUnused(problem, heuristic.isPresent() || onlyTatg, typed, warnings);

        SearchBudget budget = PlanSettings.budget(settings, algorithm);
        ObjectNode document = ProblemSection.begin(settings, UNDER_SETTINGS);
        document.set("origin", settings.toJson(PlanDemands.SETTINGS).put("description", demands.origin));
        document.set("topology", TopologyJson.of(problem.topology()));
        ArrayNode listed = document.putArray("demands");
        // A plan has one recovery level, which is among its settings.
        demands.all.forEach(
                demand -> listed.add(demand.toJson(problem.topology()).<ObjectNode>without("recovery_level")));
        return new PlanTask(problem, demands.origin, algorithm, settings.get(PlanSettings.OBJECTIVE), budget, document);
    }

    private static void requireProtections(Heuristic heuristic, PlanDemands demands, Settings settings) {
        for (Demand demand : demands.all) {
            if (!heuristic.gives(demand.spec().scheme())) {
                String cause = heuristic.id() + " cannot give "
                        + Choices.name(demand.spec().scheme()) + " protection, only "
                        + (heuristic.storesRoutings() ? "restore" : "dedicated, shared")
                        + " or none; best can give any";
                throw demand.stated().scheme() == null
                        ? settings.error(ProtectionSettings.PROTECTION, cause)
                        : requireNonNull(demand.row()).error(cause);
            }
        }
    }

    private static void requireLightpathLevel(Problem problem, String algorithm, Settings settings) {
        if (!algorithm.equals(Planner.BEST) && !algorithm.equals(Heuristic.TATG_SL.id())) {
            throw settings.error(
                    ProtectionSettings.RECOVERY_LEVEL,
                    algorithm + " plans at the connection level; use best, or tatg-sl for restore");
        }
        if (problem.asksFor(Scheme.RESTORE) && problem.demands().stream().anyMatch(ServiceSpec::hasBackup)) {
            throw settings.error(
                    ProtectionSettings.RECOVERY_LEVEL,
                    "at the lightpath level, a plan cannot mix restore with dedicated or shared protection");
        }
    }

    private static void warnOfUnused(Problem problem, boolean isHeuristic, Settings typed, Consumer<String> warnings) {
        if (typed.has(ProtectionSettings.DISJOINT)
                && problem.diversity() != Diversity.LINK
                && problem.asksFor(Scheme.RESTORE)) {
            warnings.accept(typed.describe(
                    ProtectionSettings.DISJOINT,
                    "has no effect on restore, which stores a routing for each single link"));
        }
        for (Setting<?> setting : List.of(PlanSettings.OBJECTIVE, PlanSettings.THREADS)) {
            if (isHeuristic && typed.has(setting)) {
                warnings.accept(
                        typed.describe(setting, "has no effect on the papers' heuristics, only on best and exact"));
            }
        }
    }
}
