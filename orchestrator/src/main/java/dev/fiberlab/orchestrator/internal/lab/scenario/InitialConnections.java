package dev.fiberlab.orchestrator.internal.lab.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.formats.demands.Demand;
import dev.fiberlab.orchestrator.internal.formats.demands.DemandScaling;
import dev.fiberlab.orchestrator.internal.formats.demands.Demands;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlMap;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.analysis.PathMetrics;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** The connections that are set up before anything else: a list or a number of random ones, and then the demands. */
final class InitialConnections {
    static final Setting<Integer> COUNT =
            Setting.integer("connections", 0, ConnectionRequests.MAX).help("Set up this many random connections.");

    private static final int MAX_DEFAULT = 500;

    private final Settings settings;
    private final Topology topology;
    private final ConnectionRequests requests;
    private final List<Demand> listed;
    private final List<Demand> demands;
    private final boolean stated;

    InitialConnections(
            YamlMap top,
            ScenarioArguments arguments,
            LoadedTopology network,
            ConnectionRequests requests,
            Consumer<String> warnings) {
        this.settings = arguments.settings();
        this.topology = network.topology();
        this.requests = requests;
        Optional<YamlValue> connections = top.find(COUNT.key());
        if (connections.filter(YamlValue::isCollection).isEmpty()) {
            settings.addFile(top, List.of(COUNT));
        }
        listed = settings.has(COUNT)
                ? List.of()
                : top.list(COUNT.key()).stream().map(requests::read).toList();

        Optional<YamlValue> inFile = top.find("demands");
        Optional<TextFile> table = arguments.table(arguments.demands(), inFile, warnings);
        demands = table.isPresent()
                ? Demands.read(table.get(), network, settings, requests.protections(), warnings)
                : top.list("demands").stream().map(requests::read).toList();
        if (table.isEmpty() && settings.has(DemandScaling.SETTING)) {
            throw settings.error(DemandScaling.SETTING, "is for the demands of a file, which --demands names");
        }
        stated = settings.has(COUNT) || connections.isPresent() || table.isPresent() || inFile.isPresent();
    }

    /** Whether the user said which connections to set up, even if that is none. */
    boolean stated() {
        return stated;
    }

    void addDefaultCount(PathMetrics metrics) {
        settings.addDefault(COUNT, Integer.toString(defaultCount(topology, metrics)));
    }

    /** As many random connections as would take a quarter of the transmitters or channels, if none shared. */
    static int defaultCount(Topology topology, PathMetrics metrics) {
        long transmitters =
                topology.nodes().stream().mapToLong(Node::transceivers).sum();

        long count =
                Math.round(Math.min((double) transmitters, topology.channels() / Math.max(1, metrics.meanHops())) / 4);
        return (int) Math.max(1, Math.min(MAX_DEFAULT, count));
    }

    List<ConnectionOrder> orders(RandomRequests draws, SplittableRandom random) {
        int count = settings.find(COUNT).orElse(0);
        if (count > 0) {
            draws.requirePairs(settings, COUNT);
        }
        List<Demand> all = new ArrayList<>(listed);
        for (int i = 0; i < count; i++) {
            all.add(new Demand(draws.draw(random)));
        }
        all.addAll(demands);
        return all.stream().map(requests::order).toList();
    }

    void writeTo(ObjectNode document) {
        document.set(COUNT.key(), settings.find(COUNT).map(COUNT.writer()).orElseGet(() -> toJson(listed)));
        document.set("demands", toJson(demands));
    }

    private ArrayNode toJson(List<Demand> list) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(list.stream().map(request -> request.toJson(topology)).toList());
    }
}
