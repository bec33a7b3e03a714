package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.DemandScaling;
import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.analysis.PathMetrics;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a command line, and the file that it may name, into a {@link Scenario}, or throws {@link BadInputException}. */
public final class ScenarioReader {

    private static final int MOST_NODES_IN_ORDER = 100;
    private static final Setting<Integer> CONCURRENCY = Setting.<Integer>of(
                    "concurrency",
                    "N|ordered",
                    text -> text.strip().equalsIgnoreCase("ordered")
                            ? Scenario.ORDERED
                            : Numbers.integer(text, 1, ConnectionRequests.MAX),
                    count -> count == Scenario.ORDERED ? TextNode.valueOf("ordered") : IntNode.valueOf(count))
            .help(
                    "How many initial connections are set up at a time. Default: ordered, or 256 with no propagation delay, or 10 for each node above 100 nodes.");

    private static final List<Setting<?>> AT_TOP = List.of(EngineSettings.SEED);
    private static final List<Setting<?>> OF_RUN = Setting.join(
            List.of(List.of(CONCURRENCY, GroupRequests.ARCHITECTURE), EngineSettings.ALL, LabSettingsReader.ALL));
    static final List<Setting<?>> UNDER_SETTINGS = Setting.join(List.of(TopologyOverrides.SETTINGS, OF_RUN));

    /** The settings of a scenario, apart from those of its network. */
    public static final List<Setting<?>> OPTIONS = Setting.join(List.of(
            AT_TOP,
            List.of(InitialConnections.COUNT, DemandScaling.SETTING, RandomFaults.COUNT),
            PoissonTraffic.SETTINGS,
            OF_RUN));

    /** Those that fit a lab that stays up. */
    public static final List<Setting<?>> OPTIONS_OF_UP =
            Setting.join(List.of(AT_TOP, List.of(InitialConnections.COUNT, DemandScaling.SETTING), OF_RUN));

    private final ScenarioArguments arguments;
    private final boolean played;
    private final Consumer<String> warnings;
    private final ScenarioFile file;
    private final YamlMap top;
    private final Settings settings;
    /** Those that a user chose, and that therefore get a warning if they have no effect. */
    private final Settings asked;

    private ScenarioReader(ScenarioArguments arguments, boolean played, Consumer<String> warnings) {
        this.arguments = arguments;
        this.played = played;
        this.warnings = warnings;
        file = ScenarioFile.read(arguments.file(), played, warnings);
        top = file.top();
        settings = arguments.settings();
        asked = file.inReport() ? settings.copy() : settings;
        settings.addFile(top, AT_TOP);
        settings.addFile(top, List.of(DemandScaling.SETTING, CutEach.SETTING, RandomFaults.COUNT));
        settings.addFile(top.section("settings", Setting.keys(UNDER_SETTINGS)), UNDER_SETTINGS);
        settings.addFile(top.section("traffic", Setting.keys(PoissonTraffic.SETTINGS)), PoissonTraffic.SETTINGS);
    }

    /** Adds the file's settings, and the defaults that are worked out, to those of {@code arguments}. */
    public static Scenario read(ScenarioArguments arguments, Consumer<String> warnings) {
        return new ScenarioReader(arguments, true, warnings).read();
    }

    /** The same for a lab that stays up, which takes only the network, the settings and the first connections. */
    public static Scenario readForUp(ScenarioArguments arguments, Consumer<String> warnings) {
        return new ScenarioReader(arguments, false, warnings).read();
    }

    private Scenario read() {

        List<Expectation> expectations =
                Expectation.read(top.find("expect").map(YamlValue::openMap).orElse(YamlMap.EMPTY));

        Optional<YamlMap> state = file.planState(arguments, warnings);
        LoadedTopology network = network(state);
        Topology topology = network.topology();
        Optional<StoredPlan> stored = state.map(map -> StoredPlan.read(map, topology));
        LivePlan plan = stored.map(LivePlan::of).orElse(LivePlan.NONE);
        PathMetrics metrics = PathMetrics.of(topology);
        int randomFaults = randomFaults(topology, metrics);
        Optional<PoissonTraffic> traffic = PoissonTraffic.from(settings);
        ProtectionSettings protections = new ProtectionSettings(
                settings, List.of(settings.get(EngineSettings.ALGORITHM, arguments.catalog()::algorithm)));
        ConnectionRequests requests = new ConnectionRequests(topology, settings, protections);
        state.ifPresent(map -> plan.orders().forEach(order -> requests.reserve(order.id(), map.location())));
        InitialConnections connections = new InitialConnections(top, arguments, network, requests, warnings);
        var groupRequests = new GroupRequests(topology, settings);
        List<GroupRequests.Entry> groups = groupRequests.initial(top, arguments, requests, warnings);
        ScenarioEvents events = new ScenarioEvents(top.list("events"), requests, groupRequests);
        FaultSequence faults = cuts(topology);
        List<Fault> eachFault = sweep(topology, faults, randomFaults > 0, traffic.isPresent());
        if (played
                && state.isEmpty()
                && groups.isEmpty()
                && !connections.stated()
                && traffic.isEmpty()
                && !events.connects()) {
            if (arguments.file() == null && faults.steps().isEmpty() && eachFault.isEmpty()) {
                faults.addBusiest(new Location(topology.name(), 0));
            }
            if (faults.steps().isEmpty() && eachFault.isEmpty()) {
                warnings.accept(top.location().describe("the scenario asks for no connections"));
            } else {
                connections.addDefaultCount(metrics);
            }
        }
        LabSettings lab =
                LabSettingsReader.resolve(settings, topology, metrics, arguments.catalog(), plan.pinned(), warnings);
        List<RoutingMethod> algorithms = List.of(lab.engine().algorithm());

        Engines.warnOfUnused(asked, OF_RUN, algorithms, warnings);
        settings.addDefault(CONCURRENCY, defaultConcurrency(topology, lab));

        RandomRequests draws = new RandomRequests(
                topology, EngineSettings.rates(settings, topology.capacity()), protections.byDefault());
        SplittableRandom streams = new SplittableRandom(lab.seed());
        List<ConnectionOrder> initial = new ArrayList<>(plan.orders());
        initial.addAll(connections.orders(draws, streams.split()));
        groups.forEach(group -> initial.addAll(group.legs()));
        List<TimedAction> timeline = new ArrayList<>(events.resolve(topology, initial, faults));
        if (traffic.isPresent()) {
            draws.requirePairs(settings, PoissonTraffic.LOAD);
            timeline.addAll(traffic.get().expand(draws, requests, streams.split()));
            timeline.addAll(RandomFaults.draw(randomFaults, topology, timeline, streams.split()));
            timeline.sort(Comparator.comparingLong(TimedAction::atNanos));
        }

        if (played && state.isPresent() && initial.size() == plan.orders().size() && timeline.isEmpty()) {
            Stream.of(ProtectionSettings.PROTECTION, ProtectionSettings.RECOVERY_LEVEL)
                    .filter(asked::has)
                    .forEach(setting -> warnings.accept(
                            asked.describe(setting, "has no effect, since a plan's connections have their own")));
        }
        if (played) {
            requests.warnOfUnused(asked, warnings);
            groupRequests.warnOfUnused(asked, warnings);
        }

        ObjectNode document = JsonNodeFactory.instance.objectNode().put("version", ScenarioFile.VERSION);
        document.setAll(settings.toJson(AT_TOP));
        document.set("settings", settings.toJson(Engines.used(UNDER_SETTINGS, algorithms)));
        document.set("topology", TopologyJson.of(topology));
        stored.ifPresent(each -> document.set("plan", each.toJson()));
        connections.writeTo(document);
        groups.forEach(group -> document.withArrayProperty("groups").add(group.json()));
        document.set("cuts", faults.stepsJson());
        document.setAll(settings.toJson(List.of(CutEach.SETTING, RandomFaults.COUNT)));
        if (traffic.isPresent()) {
            document.set("traffic", settings.toJson(PoissonTraffic.SETTINGS));
        }
        document.set("events", events.toJson());
        document.set("expect", Expectation.toJson(expectations));
        return new Scenario(
                topology,
                lab,
                initial,
                settings.get(CONCURRENCY),
                faults.steps(),
                eachFault,
                timeline,
                randomFaults,
                expectations,
                document);
    }

    /** A plan brings its own, unless another is named. */
    private LoadedTopology network(Optional<YamlMap> planState) {
        return planState.isPresent()
                        && arguments.topology() == null
                        && top.find("topology").isEmpty()
                ? new LoadedTopology(Topologies.ofState(planState.get(), TopologyOverrides.from(settings)), List.of())
                : Topologies.chosen(arguments.topology(), top, arguments.folder(), settings, warnings);
    }

    /** Their number. Adds the defaults of the traffic that goes with them. */
    private int randomFaults(Topology topology, PathMetrics metrics) {
        int count = settings.find(RandomFaults.COUNT).orElse(0);
        if (count > 0) {
            if (topology.links().isEmpty()) {
                throw settings.error(RandomFaults.COUNT, "the network has no link to cut");
            }
            PoissonTraffic.addDefaultsForFaults(
                    settings, InitialConnections.defaultCount(topology, metrics), RandomFaults.spanNanos(count));
        }
        return count;
    }

    /** Those of {@code --cut}, or else of the file. */
    private FaultSequence cuts(Topology topology) {
        var faults = new FaultSequence(topology);
        if (arguments.cuts().isEmpty()) {
            top.list("cuts").forEach(faults::addStep);
        }
        arguments.cuts().forEach(link -> faults.addStep(link, new Location("--cut", 0)));
        return faults;
    }

    /** The faults of {@code --cut-each}. */
    private List<Fault> sweep(Topology topology, FaultSequence cuts, boolean hasRandomFaults, boolean hasTraffic) {
        List<Fault> faults = CutEach.faults(settings, topology);
        if (!faults.isEmpty()) {
            CutEach.refuse(settings, !cuts.steps().isEmpty(), "cuts");
            CutEach.refuse(settings, !top.list("events").isEmpty(), "events");
            CutEach.refuse(settings, hasRandomFaults, "random faults");
            CutEach.refuse(settings, hasTraffic, "traffic");
        }
        return faults;
    }

    /** In order, the setups of a large network take so long that it floods all of its links anew a hundred times. */
    private static String defaultConcurrency(Topology topology, LabSettings lab) {
        int nodes = topology.nodes().size();
        if (nodes > MOST_NODES_IN_ORDER) {
            return Integer.toString(10 * nodes);
        }
        return lab.propagationMicrosPerKm() > 0 ? "ordered" : "256";
    }
}
