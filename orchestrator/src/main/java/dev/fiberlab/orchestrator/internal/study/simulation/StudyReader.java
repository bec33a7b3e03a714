package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a command line, and the earlier report that it may name, into a {@link Study}, or throws {@link BadInputException}. */
public final class StudyReader {
    private static final Setting<Integer> THREADS =
            Setting.integer("threads", 1, 1024).help("The figures do not depend on it. Default: all cores.");
    private static final List<Setting<?>> OF_STUDY = Setting.join(List.of(
            List.of(Loads.SETTING),
            SampleSize.SETTINGS,
            ComparedEngines.SETTINGS,
            List.of(
                    EngineSettings.RATES,
                    Rates.LINE_RATE,
                    ProtectionSettings.PROTECTION,
                    ProtectionSettings.RECOVERY_LEVEL,
                    ProtectionSettings.DISJOINT,
                    GroupSizes.SETTING)));
    private static final List<Setting<?>> IN_REPORT = Setting.join(List.of(OF_STUDY, TopologyOverrides.SETTINGS));

    /** The settings of a simulation, apart from those of its network. */
    public static final List<Setting<?>> OPTIONS =
            Setting.join(List.of(OF_STUDY, List.of(GroupWorkloadReader.ARCHITECTURE, EngineSettings.SEED, THREADS)));

    private StudyReader() {}

    public static Study read(StudyArguments arguments, Consumer<String> warnings) {
        Settings settings = arguments.settings();
        GroupWorkloadReader.applyArchitecture(settings);
        Settings typed = settings.copy();
        YamlMap earlier = arguments.report() == null ? YamlMap.EMPTY : open(arguments.report(), settings, warnings);
        var groups = new GroupWorkloadReader(arguments, typed, earlier);
        boolean ofGroups = groups.isWanted();
        List<Engine> engines = ofGroups ? List.of() : engines(arguments, typed, warnings);

        Path folder =
                arguments.report() == null ? Path.of("") : arguments.report().resolveSibling("");
        LoadedTopology network = Topologies.chosen(arguments.topology(), earlier, folder, settings, warnings);
        Topology topology = network.topology();
        Workload workload = ofGroups
                ? groups.read(topology, warnings)
                : new ConnectionWorkload(traffic(arguments, typed, earlier, network, engines, warnings), engines);
        boolean loadsGuessed = !settings.has(Loads.SETTING);
        if (loadsGuessed) {
            settings.addDefault(Loads.SETTING, workload.defaultLoads(topology));
        }
        List<Double> loads = settings.get(Loads.SETTING, given -> given);
        SampleSize sampleSize = SampleSize.from(settings, Collections.max(loads), warnings);
        int threads = (int) Math.min(
                settings.find(THREADS).orElse(Runtime.getRuntime().availableProcessors()),
                (long) workload.methodCount() * loads.size() * sampleSize.replications());
        settings.get(
                Loads.SETTING,
                given -> Loads.requireRoom(given, threads, Runtime.getRuntime().maxMemory()));

        ObjectNode document = settings.toJson(workload.used(IN_REPORT));
        document.set("topology", TopologyJson.of(topology));
        workload.putRows(document, topology);
        return new Study(
                topology,
                workload,
                loads,
                loadsGuessed,
                sampleSize,
                settings.get(EngineSettings.SEED),
                threads,
                document);
    }

    private static List<Engine> engines(StudyArguments arguments, Settings typed, Consumer<String> warnings) {
        List<Engine> engines = ComparedEngines.engines(arguments.settings(), arguments.catalog());
        Engines.warnOfUnused(typed, ComparedEngines.SETTINGS, algorithms(engines), warnings);
        return engines;
    }

    private static List<RoutingMethod> algorithms(List<Engine> engines) {
        return engines.stream().map(Engine::algorithm).distinct().toList();
    }

    private static OfferedTraffic traffic(
            StudyArguments arguments,
            Settings typed,
            YamlMap earlier,
            LoadedTopology network,
            List<Engine> engines,
            Consumer<String> warnings) {
        Settings settings = arguments.settings();
        List<RoutingMethod> algorithms = algorithms(engines);
        // If an algorithm can do neither, the level is named before the scheme.
        settings.get(ProtectionSettings.RECOVERY_LEVEL, level -> ProtectionSettings.supported(level, algorithms));
        var reader = new TrafficReader(network, settings, new ProtectionSettings(settings, algorithms));
        OfferedTraffic traffic = arguments.demands() != null
                ? reader.read(TextFile.read(arguments.demands(), warnings), warnings)
                : earlier.find("demands").map(reader::read).orElseGet(reader::uniform);
        if (typed.has(ProtectionSettings.DISJOINT)
                && traffic.protections().stream().noneMatch(Protection::hasBackup)) {
            warnings.accept(typed.describe(
                    ProtectionSettings.DISJOINT, "has no effect, since no request has dedicated or shared protection"));
        }
        return traffic;
    }

    /** Adds a report's seed and settings to {@code settings}, and returns the mapping that has its network and demands. */
    private static YamlMap open(Path report, Settings settings, Consumer<String> warnings) {
        YamlValue root = YamlValue.parse(TextFile.read(report, warnings));
        if (!root.isMap()
                || !root.openMap().find("command", text -> text).equals(Optional.of(SimulationReport.COMMAND))) {
            throw root.error(
                    "this is not a report of 'fiberlab simulate'; pass a network with --topology, and demands with --demands");
        }
        YamlMap top = root.document(SimulationReport.VERSION, root.openMap().keys());
        YamlMap section = top.section(
                "settings",
                Stream.concat(
                                Setting.keys(IN_REPORT).stream(),
                                Stream.of("topology", "demands", GroupWorkloadReader.ROWS))
                        .toList());
        settings.addFile(top, List.of(EngineSettings.SEED));
        settings.addFile(section, IN_REPORT);
        return section;
    }
}
