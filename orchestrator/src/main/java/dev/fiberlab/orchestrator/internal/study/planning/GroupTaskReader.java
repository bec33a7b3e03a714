package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.demands.GroupFormat;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.driver.GroupAlgorithm;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a command line with groups, or the report of such a plan, into a {@link GroupTask}. */
public final class GroupTaskReader {
    private static final List<String> KEYS = List.of("seed", "settings", "topology", "groups");
    private static final List<Setting<?>> UNDER_SETTINGS = Setting.join(List.of(
            TopologyOverrides.SETTINGS,
            List.of(
                    PlanSettings.ALGORITHM,
                    PlanSettings.ARCHITECTURE,
                    PlanSettings.TIME_LIMIT,
                    PlanSettings.THREADS,
                    Rates.LINE_RATE)));

    private GroupTaskReader() {}

    public static boolean namesGroupReport(PlanArguments arguments) {
        // The reader that is chosen gives the warnings.
        return arguments.report() != null
                && ProblemSection.find(arguments.report(), warning -> {})
                        .openMap()
                        .keys()
                        .contains("groups");
    }

    public static GroupTask read(PlanArguments arguments, @Nullable Path file, Consumer<String> warnings) {
        Settings settings = arguments.settings();
        Settings typed = settings.copy();
        refuseWhatIsForDemands(arguments);
        YamlMap earlier = ProblemSection.read(arguments, KEYS, UNDER_SETTINGS, warnings);
        Topology topology = Topologies.chosen(arguments.topology(), earlier, Path.of(""), settings, warnings)
                .topology();
        GroupAlgorithm algorithm =
                settings.get(PlanSettings.ALGORITHM, name -> Choices.parse(List.of(GroupAlgorithm.values()), name));
        List<Architecture> architectures = architectures(algorithm, settings);
        if (!algorithm.searches() && typed.has(PlanSettings.THREADS)) {
            warnings.accept(typed.describe(
                    PlanSettings.THREADS,
                    "has no effect on " + Choices.name(algorithm) + ", only on best, restricted and exact"));
        }
        var reader = new GroupFormat(topology, settings);
        List<Group> groups = file != null
                ? reader.read(TextFile.read(file, warnings), warnings)
                : reader.read(earlier.list("groups"));
        if (groups.isEmpty()) {
            throw new BadInputException(arguments.report() + ": there is no group to plan");
        }
        SearchBudget budget = PlanSettings.budget(
                settings, Choices.name(algorithm == GroupAlgorithm.RESTRICTED ? GroupAlgorithm.EXACT : algorithm));
        ObjectNode document = ProblemSection.begin(settings, UNDER_SETTINGS);
        document.set("topology", TopologyJson.of(topology));
        document.putArray("groups")
                .addAll(groups.stream()
                        .map(group -> GroupFormat.toJson(group, topology))
                        .toList());
        return new GroupTask(
                topology,
                groups,
                file != null ? "from " + file : PlanDemands.FROM_REPORT,
                architectures,
                algorithm,
                budget,
                document);
    }

    private static void refuseWhatIsForDemands(PlanArguments arguments) {
        if (arguments.demands() != null) {
            throw new BadInputException("--demands: a plan is for demands or for groups, not for both");
        }
        if (arguments.report() != null && !namesGroupReport(arguments)) {
            throw new BadInputException(
                    "--groups: " + arguments.report() + " is a plan for demands; name the network with --topology");
        }
        for (Setting<?> setting : PlanSettings.OPTIONS) {
            if (arguments.settings().has(setting)
                    && !UNDER_SETTINGS.contains(setting)
                    && !setting.equals(EngineSettings.SEED)) {
                throw arguments.settings().error(setting, "is for demands, and does not apply to groups");
            }
        }
    }

    private static List<Architecture> architectures(GroupAlgorithm algorithm, Settings settings) {
        List<Architecture> fitting = algorithm.architectures();
        Optional<Architecture> chosen = settings.find(PlanSettings.ARCHITECTURE);
        if (chosen.isPresent() && !fitting.contains(chosen.get())) {
            throw settings.error(
                    PlanSettings.ALGORITHM,
                    Choices.name(algorithm) + " plans only "
                            + fitting.stream().map(Choices::name).collect(Collectors.joining(" and "))
                            + " networks, not " + Choices.name(chosen.get())
                            + " ones; best, exact and heuristic plan any");
        }
        return chosen.map(List::of).orElse(fitting);
    }
}
