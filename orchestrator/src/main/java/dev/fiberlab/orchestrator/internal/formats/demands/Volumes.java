package dev.fiberlab.orchestrator.internal.formats.demands;

import dev.fiberlab.orchestrator.internal.formats.settings.ProtectionSettings;
import dev.fiberlab.orchestrator.internal.formats.settings.RecoveryLevel;
import dev.fiberlab.orchestrator.internal.formats.settings.StatedProtection;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.CsvRow;
import dev.fiberlab.orchestrator.internal.formats.text.CsvTable;
import dev.fiberlab.orchestrator.internal.formats.text.DecimalMark;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.RawDemand;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Demands as a file gives them, before they are turned into traffic units. Every command reads them through here. */
public record Volumes(List<Volume> all, Form form) {
    private static final List<String> COLUMNS = List.of("source", "target", "rate");
    private static final Map<String, String> ALIASES = Map.of(
            "from",
            "source",
            "src",
            "source",
            "origin",
            "source",
            "to",
            "target",
            "dst",
            "target",
            "dest",
            "target",
            "destination",
            "target",
            "demand",
            "rate",
            "traffic",
            "rate",
            "volume",
            "rate");

    public enum Form {
        /** A request in each row, in traffic units. */
        ROWS,
        /** The traffic of each pair, in traffic units. */
        WHOLE_MATRIX,
        /** Values in a unit that the file does not relate to a wavelength. */
        OWN_UNIT
    }

    /** The amount, the protection and the recovery level are not yet checked. The last two are null if the row gives none. */
    public record Volume(
            int source,
            int target,
            String amount,
            @Nullable String protection,
            @Nullable String recoveryLevel,
            Location location) {
        public <T> T amount(Function<String, T> parser) {
            return location.parse("rate", amount, parser);
        }

        /** Null if the row gives none. */
        public @Nullable Scheme scheme(ProtectionSettings protections) {
            return protection == null ? null : location.parse("protection", protection, protections::parseScheme);
        }

        /** Null if the row gives none. */
        public @Nullable RecoveryLevel level(ProtectionSettings protections) {
            return recoveryLevel == null
                    ? null
                    : location.parse("recovery_level", recoveryLevel, protections::parseLevel);
        }

        public Demand demand(int rate, ProtectionSettings protections) {
            var stated = new StatedProtection(scheme(protections), level(protections));
            return new Demand(
                    null, new ServiceSpec(source, target, rate, protections.resolve(stated)), stated, location);
        }

        boolean isZero() {
            return Numbers.isDecimal(amount) && amount(Numbers::decimal) == 0;
        }
    }

    /** Reads CSV rows, a traffic matrix, or a network's file that holds demands. */
    public static Volumes read(TextFile file, LoadedTopology network, Settings settings, Consumer<String> warnings) {
        if (!CsvTable.hasHeader(file, COLUMNS, ALIASES)) {
            if (!MatrixDecorations.startsWithDash(file) && Topologies.mayHoldDemands(file)) {
                // Guesses about that file's links do not bear on its demands.
                Volumes own = matched(
                        Topologies.read(file, TopologyOverrides.from(settings), guess -> {}), file, network, warnings);
                return settings.has(Rates.LINE_RATE)
                                && !settings.has(DemandScaling.SETTING)
                                && Topologies.statesGigabits(file)
                        ? own.asGigabits()
                        : own;
            }
            var matrix = new TrafficMatrix(file, new NodeMatcher(network));
            if (matrix.isMeant()) {
                return matrix.read(network, warnings);
            }
        }
        return rows(
                CsvTable.read(file, COLUMNS, List.of("protection", "recovery_level"), ALIASES, warnings),
                network,
                file);
    }

    private Volumes asGigabits() {
        return new Volumes(
                all.stream()
                        .map(volume -> new Volume(
                                volume.source(),
                                volume.target(),
                                new BigDecimal(volume.amount())
                                                .setScale(9, RoundingMode.CEILING)
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        + "G",
                                null,
                                null,
                                volume.location()))
                        .toList(),
                Form.WHOLE_MATRIX);
    }

    /** The demands of the network's own file. */
    public static Volumes of(LoadedTopology network) {
        var file = new Location(network.topology().name(), 0);
        return ofPairs(
                network.demands().stream()
                        .map(demand -> volume(demand.source(), demand.target(), demand, file))
                        .toList(),
                Form.OWN_UNIT,
                file,
                warning -> {});
    }

    /** The demands that a report lists. */
    public static Volumes of(List<YamlValue> entries, Topology topology) {
        List<CsvRow> rows = entries.stream()
                .map(entry -> entry.map("source", "target", "rate", "protection"))
                .map(map -> new CsvRow(
                        map.location(),
                        map.keys().stream()
                                .collect(Collectors.toMap(
                                        key -> key, key -> map.get(key).text()))))
                .toList();
        return rows(rows, new LoadedTopology(topology, List.of()), DecimalMark.POINT);
    }

    private static Volumes rows(List<CsvRow> rows, LoadedTopology network, TextFile file) {
        return rows(
                rows,
                network,
                DecimalMark.of(
                        rows.stream()
                                .map(row -> row.cells().getOrDefault("rate", ""))
                                .toList(),
                        file));
    }

    private static Volumes rows(List<CsvRow> rows, LoadedTopology network, DecimalMark mark) {
        var nodes = new NodeMatcher(network);
        List<Volume> volumes = new ArrayList<>();
        for (CsvRow row : rows) {
            var volume = new Volume(
                    row.get("source", nodes::node),
                    row.get("target", nodes::node),
                    row.get("rate", mark::plain),
                    row.cells().get("protection"),
                    row.cells().get("recovery_level"),
                    row.location());
            if (!volume.isZero()) {
                Demands.requireDistinctEnds(row.location(), network.topology(), volume.source(), volume.target());
            }
            volumes.add(volume);
        }
        return new Volumes(volumes, Form.ROWS);
    }

    private static Volumes matched(
            LoadedTopology own, TextFile file, LoadedTopology network, Consumer<String> warnings) {
        if (own.demands().isEmpty()) {
            throw file.error("holds no demands; pass a network with --topology");
        }
        List<String> names = own.topology().nodes().stream().map(Node::id).toList();
        NodeMatcher match = NodeMatcher.of(names, network, file.at(0), warnings);
        Map<Integer, Integer> found = new HashMap<>();
        Function<Integer, Integer> find = index -> {
            try {
                return match.node(names.get(index));
            } catch (BadInputException e) {
                int at = file.text().indexOf(names.get(index));
                throw file.at((int) file.text().substring(0, at + 1).lines().count())
                        .error(e.getMessage());
            }
        };
        return ofPairs(
                own.demands().stream()
                        .map(demand -> volume(
                                found.computeIfAbsent(demand.source(), find),
                                found.computeIfAbsent(demand.target(), find),
                                demand,
                                file.at(0)))
                        .toList(),
                Form.OWN_UNIT,
                file.at(0),
                warnings);
    }

    private static Volume volume(int source, int target, RawDemand demand, Location file) {
        return new Volume(source, target, Numbers.format(demand.value()), null, null, file);
    }

    /** Leaves out zeros, and what a node sends to itself, which measured matrices list. */
    static Volumes ofPairs(List<Volume> volumes, Form form, Location file, Consumer<String> warnings) {
        List<Volume> kept = new ArrayList<>(volumes);
        kept.removeIf(Volume::isZero);
        if (kept.removeIf(volume -> volume.source() == volume.target())) {
            warnings.accept(file.describe("demands from a node to itself are left out"));
        }
        if (kept.isEmpty()) {
            throw file.error("there is no demand above 0");
        }
        return new Volumes(kept, form);
    }
}
