package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two algorithms of section 5.2, for the transparent architecture. */
public final class Approximations {
    private Approximations() {}

    /** Algorithm 1: all cycles follow one order of the nodes, in which neighbors leave little of a lightpath unused. */
    static Layout cycles(GroupProblem problem, List<Integer> groups, UnaryOperator<List<Integer>> order) {
        int nodes = problem.topology().nodes().size();
        long[][] sharedUnits = new long[nodes][nodes];
        problem.groupsAt(groups)
                .forEach(group -> group.members()
                        .forEach(from -> group.members().forEach(to -> sharedUnits[from][to] += group.unitsIn())));
        List<Integer> tour = GraphWalks.nearestNeighborTour(
                order.apply(IntStream.range(0, nodes).boxed().toList()),
                from -> to ->
                        Math.floorMod(-sharedUnits[from][to], problem.topology().roomInNewLightpath()));
        return TreeLayouts.eachAlone(problem, groups, group -> {
            List<Integer> cycle =
                    tour.stream().filter(group.members()::contains).toList();
            return IntStream.range(0, cycle.size()).boxed().flatMap(i -> {
                int to = cycle.get((i + 1) % cycle.size());
                Bundle leg = Bundle.between(cycle.get(i), to);
                return group.others(to).stream().map(source -> new Flow(MemberStream.of(source), leg));
            });
        });
    }

    /** Algorithm 2: every stream goes to one hub, which sends a copy to each other member. */
    static Layout viaHub(GroupProblem problem, List<Integer> groups) {
        int hub = hub(problem.topology(), problem.groupsAt(groups));
        return TreeLayouts.eachAlone(
                problem,
                groups,
                group -> group.others(hub).stream().flatMap(member -> {
                    Bundle down = Bundle.between(hub, member);
                    return Stream.concat(
                            Stream.of(new Flow(MemberStream.of(member), Bundle.between(member, hub))),
                            group.others(member).stream().map(source -> new Flow(MemberStream.of(source), down)));
                }));
    }

    /** The node that would otherwise need the most lightpaths. */
    public static int hub(Topology topology, List<Group> groups) {
        long[] in = GroupBounds.channelsAt(topology, groups, Group::unitsIn);
        long[] out = GroupBounds.channelsAt(topology, groups, Group::rate);
        return Collections.max(
                IntStream.range(0, in.length).boxed().toList(), Comparator.comparingLong(node -> in[node] + out[node]));
    }
}
