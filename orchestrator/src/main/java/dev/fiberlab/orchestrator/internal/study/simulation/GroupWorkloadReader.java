package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.orchestrator.internal.formats.demands.GroupFormat;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.simulation.GroupMix;
import dev.fiberlab.path.internal.simulation.group.OnlineGroupAlgorithm;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Tells whether a simulation is of groups, and reads its traffic and its algorithms. */
final class GroupWorkloadReader {
    /** The key of the listed groups in a report's settings. */
    static final String ROWS = "groups";

    static final Setting<Architecture> ARCHITECTURE =
            GroupFormat.ARCHITECTURE.help("Simulate groups with this architecture's algorithms; opaque has none.");
    static final List<Setting<?>> OF_RANDOM_GROUPS = List.of(GroupSizes.SETTING, EngineSettings.RATES);
    static final List<Setting<?>> OF_CONNECTIONS = Setting.join(List.of(
            ComparedEngines.SETTINGS.stream()
                    .filter(setting -> !setting.equals(ComparedEngines.ALGORITHMS))
                    .toList(),
            List.of(ProtectionSettings.PROTECTION, ProtectionSettings.RECOVERY_LEVEL, ProtectionSettings.DISJOINT)));

    private static final List<OnlineGroupAlgorithm> ALL = List.of(OnlineGroupAlgorithm.values());
    private static final String DEFAULT_REQUESTS = "20000";

    /** The thesis's rates, OC-1 to OC-48. The last fills a wavelength. */
    private static final List<Integer> OC_RATES = List.of(1, 3, 9, 12, 24, 36, 48);

    private final StudyArguments arguments;
    private final Settings settings;
    private final Settings typed;
    private final YamlMap earlier;

    /** The arguments' settings hold the earlier report's too, and {@code typed} only those of the command line. */
    GroupWorkloadReader(StudyArguments arguments, Settings typed, YamlMap earlier) {
        this.arguments = arguments;
        settings = arguments.settings();
        this.typed = typed;
        this.earlier = earlier;
    }

    /** Lets an architecture pick its algorithms. Call it before a report is read, so that they override the report's. */
    static void applyArchitecture(Settings typed) {
        typed.find(ARCHITECTURE).ifPresent(architecture -> {
            List<String> own = names(ALL.stream()
                    .filter(algorithm -> algorithm.architecture() == architecture)
                    .toList());
            if (own.isEmpty()) {
                throw typed.error(
                        ARCHITECTURE,
                        "no algorithm serves arriving groups in an opaque network; use transparent, hubbed or all-optical");
            }
            typed.addDefault(ComparedEngines.ALGORITHMS, String.join(",", own));
            for (String name : typed.get(ComparedEngines.ALGORITHMS)) {
                if (!own.contains(name)) {
                    throw typed.error(
                            ComparedEngines.ALGORITHMS,
                            "the architecture " + Choices.name(architecture) + " has " + String.join(", ", own)
                                    + ", but not " + Names.quote(name));
                }
            }
        });
    }

    static String algorithmNames() {
        return String.join(", ", names(ALL));
    }

    private static List<String> names(List<OnlineGroupAlgorithm> algorithms) {
        return algorithms.stream().map(Choices::name).toList();
    }

    /** A plugin's algorithm keeps its name, even if one for groups has it too. */
    boolean isWanted() {
        return arguments.groups() != null
                || typed.has(ARCHITECTURE)
                || typed.has(GroupSizes.SETTING)
                || reportHasGroups()
                || settings.get(ComparedEngines.ALGORITHMS).stream()
                        .anyMatch(name -> names(ALL).contains(name)
                                && !arguments.catalog().algorithmNames().contains(name));
    }

    private boolean reportHasGroups() {
        return earlier.find(ROWS).isPresent()
                || earlier.find(GroupSizes.SETTING.key()).isPresent();
    }

    GroupWorkload read(Topology topology, Consumer<String> warnings) {
        checkConnectionOptions(warnings);
        settings.addDefault(ComparedEngines.ALGORITHMS, algorithmNames());
        settings.addDefault(SampleSize.REQUESTS, DEFAULT_REQUESTS);
        List<OnlineGroupAlgorithm> algorithms = settings.get(
                ComparedEngines.ALGORITHMS,
                names -> names.stream().map(this::algorithm).toList());
        List<Group> listed = listed(topology, warnings);
        if (listed.isEmpty()) {
            return random(topology, algorithms);
        }
        warnOfUnused(OF_RANDOM_GROUPS, "has no effect, since each listed group has its own members and rate", warnings);
        return new GroupWorkload(
                GroupMix.listed(topology.nodes().size(), listed),
                listed,
                listed.size() == 1 ? "1 listed group" : listed.size() + " listed groups, equally likely",
                algorithms);
    }

    /** Refuses, or warns of, what only connections have. */
    private void checkConnectionOptions(Consumer<String> warnings) {
        if (arguments.report() != null && !reportHasGroups()) {
            throw earlier.error("this is a simulation of connections, so it cannot run again with groups");
        }
        if (arguments.demands() != null) {
            throw new BadInputException(
                    "--demands: connections and groups cannot be simulated together; list groups with --groups");
        }
        if (settings.get(ProtectionSettings.PROTECTION).hasBackup()) {
            throw settings.error(ProtectionSettings.PROTECTION, "simulated groups cannot have backups");
        }
        warnOfUnused(OF_CONNECTIONS, "has no effect on groups", warnings);
        AlgorithmCatalog builtIn = AlgorithmCatalog.builtIn();
        if (!arguments.catalog().algorithmNames().equals(builtIn.algorithmNames())
                || !arguments.catalog().policyNames().equals(builtIn.policyNames())) {
            warnings.accept("--plugin: has no effect on groups");
        }
    }

    private void warnOfUnused(List<Setting<?>> unused, String why, Consumer<String> warnings) {
        unused.stream().filter(typed::has).forEach(setting -> warnings.accept(typed.describe(setting, why)));
    }

    private OnlineGroupAlgorithm algorithm(String name) {
        if (arguments.catalog().algorithmNames().contains(name)) {
            throw new BadInputException(
                    name + " routes connections, which cannot be simulated together with groups; groups take "
                            + algorithmNames());
        }
        return Choices.parse(ALL, name);
    }

    private List<Group> listed(Topology topology, Consumer<String> warnings) {
        var reader = new GroupFormat(topology, settings);
        Path path = arguments.groups();
        return path == null ? reader.read(earlier.list(ROWS)) : reader.read(TextFile.read(path, warnings), warnings);
    }

    private GroupWorkload random(Topology topology, List<OnlineGroupAlgorithm> algorithms) {
        int nodeCount = topology.nodes().size();
        settings.addDefault(GroupSizes.SETTING, "2-" + Math.max(2, nodeCount));
        GroupSizes sizes = settings.get(GroupSizes.SETTING, given -> given.within(nodeCount));
        double unitsPerOc = topology.capacity() / (double) Collections.max(OC_RATES);
        settings.addDefault(
                EngineSettings.RATES,
                OC_RATES.stream()
                        .map(oc -> Long.toString(Math.max(1, Math.round(oc * unitsPerOc))))
                        .distinct()
                        .collect(Collectors.joining(",")));
        List<Integer> rates = EngineSettings.rates(settings, topology.capacity());
        return new GroupWorkload(
                GroupMix.random(nodeCount, sizes.smallest(), sizes.largest(), rates),
                List.of(),
                "groups of " + sizes + " random members; " + (rates.size() == 1 ? "rate " : "rates ")
                        + rates.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " of "
                        + topology.capacity(),
                algorithms);
    }
}
