package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The layouts of the two architectures that split light. */
public final class TreeLayouts {
    private TreeLayouts() {}

    /** Algorithm 3 of section 4.3: the hub is the member that is in the most groups, of those that can root a tree. */
    static Layout hubbed(
            FiberDistances fibers, GroupProblem problem, List<Integer> groups, UnaryOperator<List<Integer>> order) {
        int[] appearances = new int[problem.topology().nodes().size()];
        groups.forEach(index -> problem.groups().get(index).members().forEach(member -> appearances[member]++));
        List<Integer> ranking = order
                .apply(IntStream.range(0, appearances.length).boxed().toList())
                .stream()
                .sorted(Comparator.comparingInt(node -> -appearances[node]))
                .toList();
        return eachAlone(problem, groups, group -> {
            List<Integer> members =
                    ranking.stream().filter(group.members()::contains).toList();
            int hub = members.stream()
                    .filter(member -> fibers.allowsTree(member, group.others(member)))
                    .findFirst()
                    .orElse(members.get(0));
            return star(group, hub);
        });
    }

    /** A lightpath from each other member to the hub, and one tree with the coded streams back. */
    public static Stream<Flow> star(Group group, int hub) {
        var tree = new Bundle(hub, group.others(hub));
        return Stream.concat(
                tree.leaves().stream().map(member -> new Flow(MemberStream.of(member), Bundle.between(member, hub))),
                MemberStream.coded(group).stream().map(stream -> new Flow(stream, tree)));
    }

    /** Section 3.4 leaves no choice. Groups with the same members come to share their trees. */
    public static Layout allOptical(GroupProblem problem, List<Integer> groups) {
        return eachAlone(
                problem,
                groups,
                group -> group.members().stream()
                        .map(member -> new Flow(MemberStream.of(member), new Bundle(member, group.others(member)))));
    }

    static Layout eachAlone(GroupProblem problem, List<Integer> groups, Function<Group, Stream<Flow>> flowsOf) {
        SortedMap<Integer, List<Flow>> flows = new TreeMap<>();
        groups.forEach(index ->
                flows.put(index, flowsOf.apply(problem.groups().get(index)).toList()));
        return new Layout(problem, flows);
    }
}
