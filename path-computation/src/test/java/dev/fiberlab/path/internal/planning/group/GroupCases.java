package dev.fiberlab.path.internal.planning.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.ilp.HubFormulation;
import dev.fiberlab.path.internal.planning.ilp.StreamTree;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small problems, wasteful layouts to start from, and a check that shares nothing with the solvers. */
public final class GroupCases {
    private GroupCases() {}

    public static Topology ring(int nodes, int wavelengths, boolean oneWay, IntUnaryOperator transceivers) {
        return new Topology(
                "ring",
                8,
                IntStream.range(0, nodes)
                        .mapToObj(node ->
                                new Node("n" + node, null, Conversion.NONE, transceivers.applyAsInt(node), true))
                        .toList(),
                IntStream.range(0, nodes)
                        .mapToObj(node ->
                                new Link("l" + node, node, (node + 1) % nodes, 10, wavelengths, 1, List.of(), oneWay))
                        .toList());
    }

    public static Topology ring(int nodes) {
        return ring(nodes, 64, false, node -> Node.UNLIMITED);
    }

    public static Group group(int rate, Integer... members) {
        return new Group("g", List.of(members), rate);
    }

    public static List<Group> randomGroups(Topology topology, int count, int mostMembers, Random random) {
        List<Integer> nodes = new ArrayList<>(
                IntStream.range(0, topology.nodes().size()).boxed().toList());
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Collections.shuffle(nodes, random);
            groups.add(new Group(
                    "g" + i,
                    nodes.subList(0, random.nextInt(2, mostMembers + 1)),
                    1 + random.nextInt(topology.capacity())));
        }
        return groups;
    }

    /** Passes after so many looks at it, so that a search does the same on any machine. */
    public static Deadline afterLooks(int looks) {
        var taken = new AtomicInteger();
        return () -> (double) taken.getAndIncrement() / looks;
    }

    /** No thought for grooming: fewest links, direct lightpaths or trees, or the first member as the hub. */
    public static Layout start(Topology topology, List<Group> groups, Architecture architecture) {
        SortedMap<Integer, List<Flow>> flows = new TreeMap<>();
        for (Group group : groups) {
            List<Flow> its = new ArrayList<>();
            int hub = group.members().get(0);
            for (int member : group.members()) {
                Collection<Bundle> bundles = switch (architecture) {
                    case OPAQUE ->
                        new StreamTree(member, List.copyOf(links(topology).keySet())).bundlesTo(group.members());
                    case TRANSPARENT ->
                        group.others(member).stream()
                                .map(other -> Bundle.between(member, other))
                                .toList();
                    case HUBBED -> member == hub ? List.of() : List.of(Bundle.between(member, hub));
                    case ALL_OPTICAL -> List.of(new Bundle(member, group.others(member)));
                };
                bundles.forEach(bundle -> its.add(new Flow(MemberStream.of(member), bundle)));
            }
            if (architecture == Architecture.HUBBED) {
                its.addAll(HubFormulation.codedOver(group, new Bundle(hub, group.others(hub))));
            }
            flows.put(flows.size(), its);
        }
        return new Layout(new GroupProblem(topology, groups, architecture), flows);
    }

    public static void assertValid(Layout layout, Layout start) {
        GroupProblem problem = layout.problem();
        assertThat(layout.flows().keySet()).isEqualTo(start.flows().keySet());
        assertThat(layout.transceivers()).isLessThanOrEqualTo(start.transceivers());
        layout.flows().forEach((group, flows) -> assertDecodes(problem.groups().get(group), flows));
        Map<Bundle, Integer> links = links(problem.topology());

        layout.channels().forEach((bundle, count) -> {
            assertThat(bundle.leaves()).doesNotContain(bundle.root());
            if (problem.architecture() == Architecture.OPAQUE) {
                assertThat(count).isLessThanOrEqualTo(links.getOrDefault(bundle, 0));
            } else if (problem.architecture() == Architecture.TRANSPARENT) {
                assertThat(bundle.leaves()).hasSize(1);
            }
        });
        for (int node = 0; node < problem.topology().nodes().size(); node++) {
            assertThat(transceiversAt(node, layout))
                    .isLessThanOrEqualTo(problem.topology().nodes().get(node).transceivers());
        }
    }

    /** Each node knows a span of XOR combinations, which grows as flows become possible. */
    private static void assertDecodes(Group group, List<Flow> flows) {
        Map<Integer, List<BigInteger>> known = new HashMap<>();
        group.members().forEach(member -> learn(known, member, MemberStream.of(member)));
        List<Flow> waiting = new ArrayList<>(flows);
        while (!waiting.isEmpty()) {
            List<Flow> ready = waiting.stream()
                    .filter(flow -> unknownPart(known, flow.over().root(), flow.stream())
                                    .signum()
                            == 0)
                    .toList();
            assertThat(ready).as("a flow that can be sent, among %s", waiting).isNotEmpty();
            ready.forEach(flow -> flow.over().leaves().forEach(leaf -> learn(known, leaf, flow.stream())));
            waiting.removeAll(ready);
        }
        for (int member : group.members()) {
            assertThat(group.members())
                    .allMatch(other ->
                            unknownPart(known, member, MemberStream.of(other)).signum() == 0);
        }
    }

    private static void learn(Map<Integer, List<BigInteger>> known, int node, MemberStream stream) {
        known.computeIfAbsent(node, unused -> new ArrayList<>()).add(unknownPart(known, node, stream));
    }

    private static BigInteger unknownPart(Map<Integer, List<BigInteger>> known, int node, MemberStream stream) {
        BigInteger rest =
                stream.sources().stream().map(BigInteger.ZERO::setBit).reduce(BigInteger.ZERO, BigInteger::xor);
        for (BigInteger basis : known.getOrDefault(node, List.of())) {
            rest = rest.min(rest.xor(basis));
        }
        return rest;
    }

    private static Map<Bundle, Integer> links(Topology topology) {
        Map<Bundle, Integer> channels = new LinkedHashMap<>();
        for (Link link : topology.links()) {
            channels.put(Bundle.between(link.a(), link.b()), link.wavelengths());
            if (!link.oneWay()) {
                channels.put(Bundle.between(link.b(), link.a()), link.wavelengths());
            }
        }
        return channels;
    }

    /** The thesis's example. */
    public static Layout abilene(Architecture architecture) {
        // Read off its Table 3.5. It gives no lengths.
        int[][] ends = {
            {0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 4}, {3, 5}, {4, 5}, {4, 6}, {5, 7}, {6, 7}, {6, 8}, {7, 9}, {8, 9}
        };
        var network = new Topology(
                "abilene-10",
                16,
                ring(10).nodes(),
                Stream.of(ends)
                        .map(pair -> new Link(pair[0] + "-" + pair[1], pair[0], pair[1], 1000, 6, 1, List.of(), false))
                        .toList());
        List<Group> groups = List.of(
                group(3, 0, 8),
                group(16, 0, 3, 8),
                group(8, 0, 4, 7, 8, 9),
                group(13, 0, 1, 2),
                group(11, 1, 8),
                group(5, 1, 4));
        return start(network, groups, architecture);
    }

    /** Its transmitters or its receivers, whichever are more. */
    public static int transceiversAt(int node, Layout layout) {
        int sent = 0;
        int received = 0;
        for (var entry : layout.channels().entrySet()) {
            sent += entry.getKey().root() == node ? entry.getValue() : 0;
            received += entry.getKey().leaves().contains(node) ? entry.getValue() : 0;
        }
        return Math.max(sent, received);
    }
}
