package dev.fiberlab.orchestrator.internal.simulation;

import dev.fiberlab.orchestrator.internal.demands.Demands;
import dev.fiberlab.orchestrator.internal.input.BadInputException;
import dev.fiberlab.orchestrator.internal.input.CsvRow;
import dev.fiberlab.orchestrator.internal.input.Location;
import dev.fiberlab.orchestrator.internal.input.Names;
import dev.fiberlab.orchestrator.internal.input.Numbers;
import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.input.TextFile;
import dev.fiberlab.orchestrator.internal.input.Values;
import dev.fiberlab.orchestrator.internal.input.YamlValue;
import dev.fiberlab.orchestrator.internal.scenario.EngineSettings;
import dev.fiberlab.orchestrator.internal.topology.SndlibDemands;
import dev.fiberlab.orchestrator.internal.topology.TopologyNames;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.protection.Protection;
import dev.fiberlab.path.internal.simulation.RequestMix.Flow;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the traffic of a simulation from its rates and its demands. */
final class TrafficReader {
    /** Not before exactly three digits, where it may set off thousands. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?![1-9]\\d{0,2},\\d{3}$)\\d+,\\d+([eE][+-]?\\d+)?");

    private final Topology topology;
    private final TopologyNames names;
    private final Settings settings;
    private final Protections protections;

    TrafficReader(Topology topology, Settings settings, Protections protections) {
        this.protections = protections;
        this.topology = topology;
        this.names = new TopologyNames(topology);
        this.settings = settings;
    }

    OfferedTraffic uniform() {
        if (topology.nodes().size() < 2) {
            throw new Location(topology.name(), 0).error("traffic needs two nodes, but this network has one");
        }
        return new OfferedTraffic(topology.nodes().size(), List.of(), rates(), protections.usual);
    }

    OfferedTraffic read(TextFile file, Consumer<String> warnings) {
        if (SndlibDemands.recognizes(file)) {
            return traffic(
                    file.at(0),
                    SndlibDemands.read(file, topology, warnings).stream()
                            .map(demand -> new Flow(demand.source(), demand.target(), demand.value())),
                    rates());
        }
        return rows(file.at(0), Demands.rows(file, warnings).stream().map(this::flow));
    }

    /** The demands that a report lists. */
    OfferedTraffic read(YamlValue list) {
        return rows(
                list.location(),
                list.list().stream()
                        .map(entry -> entry.map("source", "target", "rate", "protection"))
                        .map(map -> flow(
                                map.location(),
                                map.get("source", names::node),
                                map.get("target", names::node),
                                map.get("rate", this::size),
                                map.find("protection", protections::parse).orElse(null))));
    }

    private OfferedTraffic rows(Location whole, Stream<Flow> flows) {
        return traffic(whole, flows, settings.has(EngineSettings.RATES) ? rates() : List.of());
    }

    private OfferedTraffic traffic(Location whole, Stream<Flow> flows, List<Integer> rates) {
        List<Flow> kept = flows.filter(flow -> flow.size() > 0).toList();
        if (kept.isEmpty()) {
            throw whole.error("there is no demand above 0");
        }
        return new OfferedTraffic(topology.nodes().size(), kept, rates, protections.usual);
    }

    private Flow flow(CsvRow row) {
        return flow(
                row.location(),
                row.get("source", names::node),
                row.get("target", names::node),
                row.get("rate", this::size),
                row.find("protection", protections::parse).orElse(null));
    }

    private Flow flow(Location location, int source, int target, double size, @Nullable Protection protection) {
        // A whole matrix has zeros on its diagonal.
        if (size > 0) {
            Demands.requireDistinctEnds(location, topology, source, target);
        }
        return new Flow(source, target, size, protection);
    }

    private double size(String text) {
        if (settings.has(EngineSettings.RATES)) {
            return share(text);
        }
        try {
            return Values.rate(text, topology.capacity());
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + "; with --rates, this column is only the pair's share of the requests");
        }
    }

    private static double share(String text) {
        double share = Numbers.decimal(DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text);
        if (share < 0) {
            throw new BadInputException("expected a share of 0 or more, but found " + Names.quote(text));
        }
        return share;
    }

    private List<Integer> rates() {
        return EngineSettings.rates(settings, topology.capacity());
    }
}
