package dev.fiberlab.orchestrator.internal.cli.topology;

import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.count;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.options.BuiltInNames;
import dev.fiberlab.orchestrator.internal.cli.options.TopologyOptions;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.formats.text.EquipmentValues;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.analysis.Reachability;
import dev.fiberlab.orchestrator.internal.formats.topology.analysis.TopologySummary;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Position;
import dev.fiberlab.path.internal.core.model.Topology;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints a network as fiberlab understands it, with the overrides applied. */
@Command(name = "show", description = "Print a network's size, nodes and links.", sortOptions = false)
final class TopologyShowCommand implements Callable<Integer> {
    private static final int REPORT_VERSION = 1;

    @Parameters(
            paramLabel = "NAME|FILE",
            completionCandidates = BuiltInNames.class,
            description =
                    "A built-in network (${COMPLETION-CANDIDATES}), or a file: YAML, SNDlib, node-link JSON, GML, GraphML, Net2Plan, GNPy or an edge list.")
    private String source = "";

    @Mixin
    private TopologyOptions options;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        LoadedTopology loaded = Topologies.inspect(source, options.overrides(), output::warn);
        TopologySummary summary = TopologySummary.of(loaded.topology());
        Reachability reach = Reachability.of(loaded.topology());
        if (output.wantsJson()) {
            output.printJson(json(loaded, summary, reach));
        } else {
            print(loaded, summary, reach, output.out());
        }
        return ExitStatus.SUCCESS;
    }

    private static void print(LoadedTopology loaded, TopologySummary summary, Reachability reach, PrintWriter out) {
        Topology topology = loaded.topology();
        out.println(Phrases.network(topology) + ", "
                + count(summary.components(), "component") + ", " + fixed(summary.totalKm(), 1) + " km"
                + (loaded.demands().isEmpty()
                        ? ""
                        : ", " + count(loaded.demands().size(), "demand")));
        out.println("A wavelength carries " + count(topology.capacity(), "traffic unit") + ".");
        if (topology.nodes().isEmpty()) {
            return;
        }
        if (!topology.links().isEmpty()) {
            printShape(topology, summary, reach, out);
        }
        out.println();
        boolean planar = topology.nodes().stream()
                .map(Node::position)
                .anyMatch(position -> position != null && position.planar());
        TextTable nodes = new TextTable()
                .left("NODE")
                .right(planar ? "X" : "LON", planar ? "Y" : "LAT", "LINKS", "TRANSCEIVERS")
                .left("CONVERSION", "SPLITTING");
        for (int i = 0; i < topology.nodes().size(); i++) {
            Node node = topology.nodes().get(i);
            Position position = node.position();
            nodes.row(
                    node.id(),
                    position == null ? "" : fixed(position.x(), 2),
                    position == null ? "" : fixed(position.y(), 2),
                    summary.degrees().get(i),
                    EquipmentValues.formatTransceivers(node.transceivers()),
                    node.conversion(),
                    node.splitting() ? "yes" : "no");
        }
        nodes.print(out);
        if (topology.links().isEmpty()) {
            return;
        }
        out.println();
        TextTable links = new TextTable()
                .left("LINK", "A", "B")
                .right("KM", "FIBERS", "WAVELENGTHS")
                .left("ONE-WAY", "SRLGS");
        for (Link link : topology.links()) {
            links.row(
                    link.id(),
                    topology.nodes().get(link.a()).id(),
                    topology.nodes().get(link.b()).id(),
                    fixed(link.km(), 1),
                    link.fibers(),
                    link.wavelengths(),
                    link.oneWay() ? "yes" : "",
                    String.join(", ", link.srlgs()));
        }
        links.print(out);
    }

    private static ObjectNode json(LoadedTopology loaded, TopologySummary summary, Reachability reach) {
        Topology topology = loaded.topology();
        ObjectNode report = JsonNodeFactory.instance
                .objectNode()
                .put("version", REPORT_VERSION)
                .put("name", topology.name())
                .put("nodes", topology.nodes().size())
                .put("links", topology.links().size())
                .put("components", summary.components())
                .put("demands", loaded.demands().size())
                .put("total_km", summary.totalKm())
                .put("capacity", topology.capacity());
        report.putObject("degree")
                .put("min", summary.minDegree())
                .put("mean", summary.meanDegree())
                .put("max", summary.maxDegree());
        report.putObject("diameter")
                .put("km", reach.diameterKm())
                .put("hops", reach.diameterHops())
                .put("exact", reach.diameterExact());
        bridgeIds(topology, reach).forEach(report.putArray("bridges")::add);
        report.put("bridges_complete", reach.bridges().complete());
        report.set("node_list", TopologyJson.nodes(topology));
        report.set("link_list", TopologyJson.links(topology));
        report.set("demand_list", TopologyJson.demands(loaded));
        return report;
    }

    private static void printShape(Topology topology, TopologySummary summary, Reachability reach, PrintWriter out) {
        out.println("Degree: " + summary.minDegree() + " to " + summary.maxDegree() + ", mean "
                + fixed(summary.meanDegree(), 2) + ".");
        out.println("Diameter: " + fixed(reach.diameterKm(), 1) + " km, " + count(reach.diameterHops(), "hop")
                + (summary.components() > 1 ? ", between nodes that have a route" : "")
                + (reach.diameterExact() ? "." : " (not exact: the true figures may be higher)."));
        List<String> bridges = bridgeIds(topology, reach);
        out.println((bridges.isEmpty()
                        ? "Bridges: none"
                        : "Bridges, on which no protection is possible (" + bridges.size() + "): "
                                + String.join(", ", bridges))
                + (reach.bridges().complete() ? "." : " (not all links were checked)."));
    }

    private static List<String> bridgeIds(Topology topology, Reachability reach) {
        return reach.bridges().links().stream()
                .map(link -> topology.links().get(link).id())
                .toList();
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
