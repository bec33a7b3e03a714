package dev.fiberlab.orchestrator.internal.demands;

import dev.fiberlab.orchestrator.internal.input.CsvRow;
import dev.fiberlab.orchestrator.internal.input.Location;
import dev.fiberlab.orchestrator.internal.input.Numbers;
import dev.fiberlab.orchestrator.internal.input.TextFile;
import dev.fiberlab.orchestrator.internal.input.YamlMap;
import dev.fiberlab.orchestrator.internal.input.YamlValue;
import dev.fiberlab.orchestrator.internal.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.topology.RawDemand;
import dev.fiberlab.orchestrator.internal.topology.SndlibDemands;
import dev.fiberlab.orchestrator.internal.topology.TopologyNames;
import dev.fiberlab.path.internal.network.Topology;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Demands as a file gives them, before they are turned into traffic units.
 *
 * @param inUnits whether the file's format counts in traffic units, as CSV does
 */
public record Volumes(List<Volume> all, boolean inUnits) {
    /** The protection and the recovery level are as written and not yet checked, or null if the row gives none. */
    public record Volume(
            int source,
            int target,
            double value,
            @Nullable String protection,
            @Nullable String recoveryLevel,
            Location location) {}

    public static Volumes read(TextFile file, Topology topology, Consumer<String> warnings) {
        if (SndlibDemands.recognizes(file)) {
            return of(SndlibDemands.read(file, topology, warnings), file.at(0));
        }
        var names = new TopologyNames(topology);
        return new Volumes(
                Demands.rows(file, warnings).stream()
                        .map(row -> volume(row, names, topology))
                        .toList(),
                true);
    }

    public static Volumes of(LoadedTopology network) {
        return of(network.demands(), new Location(network.topology().name(), 0));
    }

    private static Volumes of(List<RawDemand> demands, Location file) {
        return new Volumes(
                demands.stream()
                        .filter(demand -> demand.value() > 0 && demand.source() != demand.target())
                        .map(demand -> new Volume(demand.source(), demand.target(), demand.value(), null, null, file))
                        .toList(),
                false);
    }

    public static Volumes of(List<YamlValue> entries, Topology topology) {
        var names = new TopologyNames(topology);
        return new Volumes(
                entries.stream()
                        .map(entry -> {
                            YamlMap map = entry.map("source", "target", "rate", "protection");
                            Map<String, String> cells = map.keys().stream()
                                    .collect(Collectors.toMap(
                                            key -> key, key -> map.get(key).text()));
                            return volume(new CsvRow(map.location(), cells), names, topology);
                        })
                        .toList(),
                true);
    }

    private static Volume volume(CsvRow row, TopologyNames names, Topology topology) {
        int source = row.get("source", names::node);
        int target = row.get("target", names::node);
        Demands.requireDistinctEnds(row.location(), topology, source, target);
        return new Volume(
                source,
                target,
                row.get("rate", Numbers::positive),
                row.cells().get("protection"),
                row.cells().get("recovery_level"),
                row.location());
    }
}
