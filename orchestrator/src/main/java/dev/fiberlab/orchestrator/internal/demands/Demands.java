package dev.fiberlab.orchestrator.internal.demands;

import dev.fiberlab.orchestrator.internal.input.CsvRow;
import dev.fiberlab.orchestrator.internal.input.CsvTable;
import dev.fiberlab.orchestrator.internal.input.Location;
import dev.fiberlab.orchestrator.internal.input.Names;
import dev.fiberlab.orchestrator.internal.input.TextFile;
import dev.fiberlab.orchestrator.internal.input.Values;
import dev.fiberlab.orchestrator.internal.topology.TopologyNames;
import dev.fiberlab.path.internal.network.Topology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads demands from CSV with the columns {@code source,target,rate} and, optionally, {@code protection} and {@code recovery_level}. */
public final class Demands {
    private Demands() {}

    public static List<Demand> read(Path path, Topology topology, Consumer<String> warnings) {
        return read(TextFile.read(path, warnings), topology, warnings);
    }

    /** The demands in file order. Repeated rows are separate demands. */
    public static List<Demand> read(TextFile file, Topology topology, Consumer<String> warnings) {
        TopologyNames names = new TopologyNames(topology);
        List<Demand> demands = new ArrayList<>();
        for (CsvRow row : rows(file, warnings)) {
            int source = row.get("source", names::node);
            int target = row.get("target", names::node);
            requireDistinctEnds(row.location(), topology, source, target);
            int rate = row.get("rate", text -> Values.rate(text, topology.capacity()));
            demands.add(new Demand(
                    source,
                    target,
                    rate,
                    row.cells().get("protection"),
                    row.cells().get("recovery_level"),
                    row.location()));
        }
        return List.copyOf(demands);
    }

    /** The rows, with their cells not yet checked. */
    public static List<CsvRow> rows(TextFile file, Consumer<String> warnings) {
        return CsvTable.read(
                file, List.of("source", "target", "rate"), List.of("protection", "recovery_level"), warnings);
    }

    public static void requireDistinctEnds(Location location, Topology topology, int source, int target) {
        if (source == target) {
            throw location.error("the source and the target are both "
                    + Names.quote(topology.nodes().get(source).id()));
        }
    }
}
