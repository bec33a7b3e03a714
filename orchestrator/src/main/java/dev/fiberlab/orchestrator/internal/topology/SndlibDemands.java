package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.TextFile;
import dev.fiberlab.path.internal.network.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The demands of an SNDlib file, on a network that has nodes of the same names. */
public final class SndlibDemands {
    private SndlibDemands() {}

    public static boolean recognizes(TextFile file) {
        return new SndlibReader().recognizes(file);
    }

    /** Leaves out what a node sends to itself, which measured matrices list. */
    public static List<RawDemand> read(TextFile file, Topology topology, Consumer<String> warnings) {
        var names = new TopologyNames(topology);
        List<RawDemand> demands = new ArrayList<>();
        for (var entry : SndlibParser.parse(file).demands()) {
            demands.add(new RawDemand(
                    entry.location().parse("source", entry.source(), names::node),
                    entry.location().parse("target", entry.target(), names::node),
                    entry.value()));
        }
        if (demands.removeIf(demand -> demand.source() == demand.target() && demand.value() > 0)) {
            warnings.accept(file.at(0).describe("demands from a node to itself are left out"));
        }
        return demands;
    }
}
