package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.output.CsvColumns;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.plan.GroupDocument;
import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.driver.GroupResult;
import dev.fiberlab.path.internal.planning.driver.PlanIds;
import dev.fiberlab.path.internal.planning.group.GroupDesign;
import dev.fiberlab.path.internal.planning.group.GroupMeasures;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code --out} gets from a plan for groups. The design is that of the cheapest architecture. */
public final class GroupFiles {

    private static final String GROUPS = "groups.csv";
    private static final String CHANNELS = "channels.csv";
    private static final String NODES = "nodes.csv";
    private static final String ARCHITECTURES = "architectures.csv";
    public static final List<String> NAMES =
            List.of(OutputFolder.REPORT, HtmlPage.FILE, StoredPlan.FILE, GROUPS, CHANNELS, NODES, ARCHITECTURES);

    private static final List<String> COMPARED = List.of(
            "carried",
            "throughput",
            "transceivers",
            "lower_bound",
            "optimal",
            "lightpaths",
            "light_trees",
            "wavelengths_needed",
            "logical_hops",
            "electronic_switching");

    private GroupFiles() {}

    public static void write(OutputFolder folder, GroupResult result, ObjectNode report) {
        GroupResult.Entry cheapest = result.cheapest();
        Topology topology = cheapest.plan().problem().topology();
        PlanFiles.writeDesign(folder, topology, report, GroupDocument.of(cheapest.design()), List.of());
        writeGroups(folder, cheapest.design());
        writeChannels(folder, cheapest.plan());
        writeNodes(folder, topology, cheapest.measures());

        var compared = new CsvColumns<String>().add("architecture", name -> name);
        COMPARED.forEach(key -> compared.add(
                key, name -> report.path("architectures").path(name).path(key).asText()));
        folder.writeCsv(
                ARCHITECTURES, compared, result.entries().stream().map(entry -> Choices.name(entry.architecture())));
    }

    private static void writeGroups(OutputFolder folder, GroupDesign design) {
        GroupProblem problem = design.plan().problem();
        List<Group> groups = problem.groups();
        Map<Integer, String> hubs = GroupDocument.hubs(design);
        var why = new CsvColumns<GroupDesign.Rejection>()
                .add("cause", GroupDesign.Rejection::cause)
                .add("reason", GroupDesign.Rejection::reason);
        var columns = new CsvColumns<Integer>()
                .add("id", index -> groups.get(index).id())
                .add(
                        "members",
                        index -> names(problem.topology(), groups.get(index).members()))
                .add("rate", index -> groups.get(index).rate())
                .add("status", index -> design.refusals().containsKey(index) ? "blocked" : "up")
                .add("hub", hubs::get)
                .addAll(index -> Optional.ofNullable(design.refusals().get(index)), why);
        folder.writeCsv(GROUPS, columns, IntStream.range(0, groups.size()).boxed());
    }

    private static void writeChannels(OutputFolder folder, GroupPlan plan) {
        Topology topology = plan.problem().topology();
        List<Lightpath> channels = plan.channels();
        long[] units = new long[channels.size()];
        plan.shares().values().forEach(shares -> shares.forEach(share -> units[share.channel()] += share.units()));
        var columns = new CsvColumns<Integer>()
                .add("id", PlanIds.channels(plan)::get)
                .add(
                        "root",
                        index -> topology.nodes()
                                .get(channels.get(index).source())
                                .id())
                .add("leaves", index -> names(topology, channels.get(index).leaves()))
                .add("links", index -> links(topology, channels.get(index).hops()))
                .add(
                        "wavelengths",
                        index -> PlanFiles.wavelengths(channels.get(index).hops()))
                .add("units", index -> units[index]);
        folder.writeCsv(CHANNELS, columns, IntStream.range(0, channels.size()).boxed());
    }

    private static void writeNodes(OutputFolder folder, Topology topology, GroupMeasures measures) {
        var columns = new CsvColumns<Integer>()
                .add("id", node -> topology.nodes().get(node).id())
                .add("channels", node -> measures.channels().get(node))
                .add("electronic_switching", node -> measures.switchedUnits().get(node));
        folder.writeCsv(
                NODES, columns, IntStream.range(0, topology.nodes().size()).boxed());
    }

    private static String names(Topology topology, List<Integer> nodes) {
        return String.join("|", GroupDocument.names(topology, nodes));
    }

    private static String links(Topology topology, List<Hop> hops) {
        return hops.stream().map(hop -> topology.links().get(hop.link()).id()).collect(Collectors.joining("|"));
    }
}
