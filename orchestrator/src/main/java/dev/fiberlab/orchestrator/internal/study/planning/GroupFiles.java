package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.plan.GroupDocument;
import dev.fiberlab.orchestrator.internal.formats.plan.StoredPlan;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.driver.GroupResult;
import dev.fiberlab.path.internal.planning.driver.PlanIds;
import dev.fiberlab.path.internal.planning.group.GroupDesign;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
        List<Node> nodes = topology.nodes();
        folder.writeCsv(
                NODES,
                List.of("id", "channels", "electronic_switching"),
                IntStream.range(0, nodes.size())
                        .mapToObj(node -> Arrays.<@Nullable Object>asList(
                                nodes.get(node).id(),
                                cheapest.measures().channels().get(node),
                                cheapest.measures().switchedUnits().get(node))));
        folder.writeCsv(
                ARCHITECTURES,
                Stream.concat(Stream.of("architecture"), COMPARED.stream()).toList(),
                result.entries().stream().map(entry -> {
                    List<@Nullable Object> row = new ArrayList<>();
                    row.add(Choices.name(entry.architecture()));
                    COMPARED.forEach(key -> row.add(report.path("architectures")
                            .path(Choices.name(entry.architecture()))
                            .path(key)
                            .asText()));
                    return row;
                }));
    }

    private static void writeGroups(OutputFolder folder, GroupDesign design) {
        GroupProblem problem = design.plan().problem();
        Map<Integer, String> hubs = GroupDocument.hubs(design);
        folder.writeCsv(
                GROUPS,
                List.of("id", "members", "rate", "status", "hub", "cause", "reason"),
                IntStream.range(0, problem.groups().size()).mapToObj(index -> {
                    Group group = problem.groups().get(index);
                    GroupDesign.Refusal refusal = design.refusals().get(index);
                    return Arrays.<@Nullable Object>asList(
                            group.id(),
                            String.join("|", GroupDocument.names(problem.topology(), group.members())),
                            group.rate(),
                            refusal == null ? "up" : "blocked",
                            hubs.get(index),
                            refusal == null ? null : refusal.cause(),
                            refusal == null ? null : refusal.reason());
                }));
    }

    private static void writeChannels(OutputFolder folder, GroupPlan plan) {
        Topology topology = plan.problem().topology();
        List<String> ids = PlanIds.channels(plan);
        long[] units = new long[ids.size()];
        plan.shares().values().forEach(shares -> shares.forEach(share -> units[share.channel()] += share.units()));
        folder.writeCsv(
                CHANNELS,
                List.of("id", "root", "leaves", "links", "wavelengths", "units"),
                IntStream.range(0, ids.size()).mapToObj(index -> {
                    Lightpath channel = plan.channels().get(index);
                    List<Hop> hops = channel.hops();
                    return Arrays.<@Nullable Object>asList(
                            ids.get(index),
                            topology.nodes().get(channel.source()).id(),
                            String.join("|", GroupDocument.names(topology, channel.leaves())),
                            hops.stream()
                                    .map(hop -> topology.links().get(hop.link()).id())
                                    .collect(Collectors.joining("|")),
                            hops.stream()
                                    .map(hop -> Integer.toString(hop.wavelength()))
                                    .collect(Collectors.joining(" ")),
                            units[index]);
                }));
    }
}
