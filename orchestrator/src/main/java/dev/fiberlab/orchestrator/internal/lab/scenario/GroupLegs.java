package dev.fiberlab.orchestrator.internal.lab.scenario;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.GroupLeg;
import dev.fiberlab.agent.internal.model.GroupOrder;
import dev.fiberlab.agent.internal.model.StreamPart;
import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.model.management.PlannedRoutes;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.core.pce.LegShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jspecify.annotations.Nullable;

/**
 * Breaks a group into the orders that head ends take: connections, and the branches of light-trees. It chooses only who
 * sends which streams to whom. The routes are the PCE's to find.
 */
final class GroupLegs {
    private record Leg(String id, int source, int target, LegShape shape, List<StreamPart> load) {}

    private final Topology topology;
    private final Group group;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<Integer, SingleSourcePaths<Integer, Integer>> paths = new HashMap<>();
    private @Nullable Integer hub;

    private GroupLegs(Topology topology, Group group) {
        this.topology = topology;
        this.group = group;

        Graph<Integer, Integer> graph = topology.toGraph();
        group.members().forEach(member -> paths.put(member, new BFSShortestPath<>(graph).getPaths(member)));
    }

    static List<ConnectionOrder> of(Topology topology, Group group, Architecture architecture) {
        var design = new GroupLegs(topology, group);
        switch (architecture) {
            case OPAQUE -> design.cycle(LegShape.Chain.OPAQUE);
            case TRANSPARENT -> design.cycle(LegShape.Chain.DIRECT);
            case HUBBED -> design.hub();
            case ALL_OPTICAL ->
                group.members().forEach(member -> design.trees(member, List.of(MemberStream.of(member))));
        }
        var order = new GroupOrder(
                group.id(), group.members(), group.rate(), Choices.name(architecture), design.hub, design.legs.size());
        return design.legs.stream().map(leg -> order(order, leg)).toList();
    }

    private static ConnectionOrder order(GroupOrder group, Leg leg) {
        int rate = leg.load().stream().mapToInt(StreamPart::units).sum();
        return new ConnectionOrder(
                leg.id(),
                new ServiceSpec(leg.source(), leg.target(), rate, Protection.of(Scheme.RESTORE)),
                PlannedRoutes.NONE,
                new GroupLeg(group, leg.shape(), leg.load()));
    }

    /** Saleh's lightpath cycle: each member passes on all the streams but the next one's own. */
    private void cycle(LegShape shape) {
        List<Integer> tour = tour();
        for (int place = 0; place < tour.size(); place++) {
            int next = tour.get((place + 1) % tour.size());
            List<List<StreamPart>> loads =
                    pack(group.others(next).stream().map(MemberStream::of).toList());
            for (int number = 0; number < loads.size(); number++) {
                add(name(tour.get(place), number), tour.get(place), next, loads.get(number), shape);
            }
        }
    }

    /** By cheapest insertion. */
    private List<Integer> tour() {
        List<Integer> tour = new ArrayList<>(group.members().subList(0, 1));
        for (int member : group.others(tour.get(0))) {
            int after = IntStream.range(0, tour.size())
                    .boxed()
                    .min(Comparator.comparingDouble(place -> {
                        int next = tour.get((place + 1) % tour.size());
                        return hops(tour.get(place), member) + hops(member, next) - hops(tour.get(place), next);
                    }))
                    .orElseThrow();
            tour.add(after + 1, member);
        }
        return tour;
    }

    private double hops(int from, int to) {
        return Math.min(topology.nodes().size(), requireNonNull(paths.get(from)).getWeight(to));
    }

    /** The most central member, of those that can split light if any can. */
    private void hub() {
        int hub = Collections.min(
                group.members(),
                Comparator.<Integer, Boolean>comparing(
                                member -> !topology.nodes().get(member).splitting())
                        .thenComparingDouble(member -> group.members().stream()
                                .mapToDouble(other -> hops(member, other) + hops(other, member))
                                .sum()));
        this.hub = hub;
        group.others(hub)
                .forEach(member -> add(
                        name(member, 0),
                        member,
                        hub,
                        pack(List.of(MemberStream.of(member))).get(0),
                        LegShape.Chain.DIRECT));
        trees(hub, MemberStream.coded(group));
    }

    /** The nearest leaf comes first, so that the others can be grafted onto its branch. */
    private void trees(int root, List<MemberStream> streams) {
        List<Integer> leaves = group.others(root).stream()
                .sorted(Comparator.comparingDouble(leaf -> hops(root, leaf)))
                .toList();
        List<List<StreamPart>> loads = pack(streams);
        for (int number = 0; number < loads.size(); number++) {
            String tree = name(root, number);
            for (int leaf : leaves) {
                add(tree, root, leaf, loads.get(number), new LegShape.Branch(tree, leaves));
            }
        }
    }

    /** Fills one wavelength after another. A stream may be spread over two. */
    private List<List<StreamPart>> pack(List<MemberStream> streams) {
        List<List<StreamPart>> loads = new ArrayList<>();
        int room = 0;
        for (MemberStream stream : streams) {
            for (int left = group.rate(); left > 0; ) {
                if (room == 0) {
                    loads.add(new ArrayList<>());
                    room = topology.capacity();
                }
                int units = Math.min(left, room);
                loads.get(loads.size() - 1).add(new StreamPart(stream.sources(), group.rate() - left, units));
                left -= units;
                room -= units;
            }
        }
        return loads;
    }

    private String name(int source, int number) {
        return group.id() + "/" + topology.nodes().get(source).id() + (number == 0 ? "" : "#" + (number + 1));
    }

    private void add(String name, int source, int target, List<StreamPart> load, LegShape shape) {
        legs.add(new Leg(name + ">" + topology.nodes().get(target).id(), source, target, shape, load));
    }
}
