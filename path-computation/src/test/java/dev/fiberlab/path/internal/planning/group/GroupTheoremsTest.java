package dev.fiberlab.path.internal.planning.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.core.protection.Meshes;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupTheoremsTest {
    private static final int CAPACITY = 16;
    private final Random random = new Random(1);

    private static Topology ring(int nodes) {
        return Meshes.of(
                nodes,
                Node.UNLIMITED,
                IntStream.range(0, nodes)
                        .mapToObj(node -> Meshes.link(node, (node + 1) % nodes, 1))
                        .toArray(Link[]::new));
    }

    private Layout layOut(GroupHeuristic heuristic, int nodes, List<Group> groups) {
        return layOut(
                heuristic,
                new GroupProblem(ring(nodes), groups, Architecture.TRANSPARENT),
                GroupHeuristic.shuffling(random));
    }

    private static Layout layOut(GroupHeuristic heuristic, GroupProblem problem, UnaryOperator<List<Integer>> order) {
        return heuristic.layOut(
                new FiberDistances(problem.topology()),
                problem,
                IntStream.range(0, problem.groups().size()).boxed().toList(),
                order);
    }

    private List<Integer> shuffled(int nodes) {
        return GroupHeuristic.shuffling(random)
                .apply(IntStream.range(0, nodes).boxed().toList());
    }

    private List<Group> draw(int count, int nodes, int smallest, int highestRate) {
        return IntStream.range(0, count)
                .mapToObj(index -> new Group(
                        "g" + index,
                        shuffled(nodes).subList(0, random.nextInt(smallest, nodes + 1)),
                        random.nextInt(1, highestRate + 1)))
                .toList();
    }

    private static long ownCycles(List<Group> groups) {
        return groups.stream()
                .mapToLong(group -> group.size() * ((group.unitsIn() + CAPACITY - 1) / CAPACITY))
                .sum();
    }

    /** The fewest lightpaths among three nodes, over every tree that each stream could take. */
    private static int bruteForce(List<Group> groups) {
        List<int[]> loads = List.of(new int[9]);
        for (Group group : groups) {
            for (int source : group.members()) {
                int a = group.others(source).get(0);
                int b = 3 - source - a;
                List<List<Integer>> trees = List.of(
                        List.of(3 * source + b, 3 * b + a),
                        group.size() == 2 ? List.of(3 * source + a) : List.of(3 * source + a, 3 * a + b),
                        List.of(3 * source + a, 3 * source + b));
                loads = loads.stream()
                        .flatMap(before -> trees.stream().map(tree -> {
                            int[] after = before.clone();
                            tree.forEach(pair -> after[pair] += group.rate());
                            return after;
                        }))
                        .toList();
            }
        }
        return loads.stream()
                .mapToInt(load -> IntStream.of(load)
                        .map(units -> (units + CAPACITY - 1) / CAPACITY)
                        .sum())
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"OPAQUE, 18", "TRANSPARENT, 14", "HUBBED, 19", "ALL_OPTICAL, 29"})
    void theWorkedExample(Architecture architecture, long transceivers) {
        Topology six = Meshes.of(
                6,
                Node.UNLIMITED,
                Stream.of("AB", "AD", "BC", "BD", "CE", "CF", "DE", "EF")
                        .map(ends -> Meshes.link(ends.charAt(0) - 'A', ends.charAt(1) - 'A', 1))
                        .toArray(Link[]::new));
        // The members are in the order in which the thesis happens to draw them.
        List<Group> groups = List.of(
                new Group("s1", List.of(0, 1, 5, 4), 1),
                new Group("s2", List.of(1, 2, 3), 2),
                new Group("s3", List.of(0, 1), 3));
        var problem = new GroupProblem(new Topology("six", 8, six.nodes(), six.links()), groups, architecture);
        assertThat(layOut(GroupHeuristic.HEURISTIC, problem, UnaryOperator.identity())
                        .transceivers())
                .isEqualTo(transceivers);
    }

    @Test
    void theorem3OneGroupIsBestOnItsOwnCycles() {
        for (int sample = 0; sample < 100; sample++) {
            int nodes = sample % 2 == 0 ? 3 : 9;
            List<Group> one = draw(1, nodes, 2, CAPACITY);
            assertThat(ownCycles(one))
                    .isEqualTo(nodes == 3 ? bruteForce(one) : GroupBounds.fewestLightpaths(ring(nodes), one));
            assertThat(layOut(GroupHeuristic.CYCLES, nodes, one).transceivers()).isEqualTo(2 * ownCycles(one));
            assertThat(layOut(GroupHeuristic.HEURISTIC, nodes, one).transceivers())
                    .isEqualTo(2 * ownCycles(one));
        }
    }

    @Test
    void theorem4SoAreGroupsWithoutACommonMember() {
        for (int sample = 0; sample < 50; sample++) {
            List<Integer> nodes = shuffled(12);
            List<Group> groups = IntStream.of(0, 4, 8)
                    .mapToObj(first -> new Group(
                            "g" + first,
                            nodes.subList(first, first + random.nextInt(2, 5)),
                            random.nextInt(1, CAPACITY + 1)))
                    .toList();
            assertThat(layOut(GroupHeuristic.CYCLES, 12, groups).transceivers())
                    .isEqualTo(2 * ownCycles(groups))
                    .isEqualTo(2 * GroupBounds.fewestLightpaths(ring(12), groups));
        }
    }

    @Test
    void theorem5LightTrafficIsBestOnOneCycleThroughAllMembers() {
        for (int sample = 0; sample < 50; sample++) {
            int nodes = sample % 2 == 0 ? 3 : 9;
            List<Group> groups = draw(2, nodes, 2, CAPACITY / 2 / (nodes - 1));
            List<Integer> cycle = shuffled(nodes).stream()
                    .filter(node ->
                            groups.stream().anyMatch(group -> group.members().contains(node)))
                    .toList();
            Layout layout = TreeLayouts.eachAlone(
                    new GroupProblem(ring(nodes), groups, Architecture.TRANSPARENT),
                    List.of(0, 1),
                    group -> group.members().stream().flatMap(source -> toLastMember(cycle, group, source)));
            assertThat(GroupMeasures.of(layout).mostLogicalHops()).isLessThan(cycle.size());
            assertThat(layout.transceivers() / 2)
                    .isEqualTo(cycle.size())
                    .isEqualTo(nodes == 3 ? bruteForce(groups) : GroupBounds.fewestLightpaths(ring(nodes), groups));
        }
    }

    private static Stream<Layout.Flow> toLastMember(List<Integer> cycle, Group group, int source) {
        List<Integer> way = new ArrayList<>(cycle);
        Collections.rotate(way, -cycle.indexOf(source));
        return IntStream.range(
                        0, group.members().stream().mapToInt(way::indexOf).max().orElseThrow())
                .mapToObj(leg -> new Layout.Flow(
                        MemberStream.of(source), Layout.Bundle.between(way.get(leg), way.get(leg + 1))));
    }

    @Test
    void theorems6To10TheRatiosHold() {
        for (int sample = 0; sample < 200; sample++) {
            int nodes = random.nextInt(3, 10);
            List<Group> groups =
                    draw(random.nextInt(1, 12), nodes, random.nextInt(2, nodes + 1), random.nextInt(1, CAPACITY + 1));
            long bound = GroupBounds.fewestLightpaths(ring(nodes), groups);
            long smallest = groups.stream().mapToInt(Group::size).min().orElseThrow();
            long leastUnits =
                    (smallest - 1) * groups.stream().mapToInt(Group::rate).min().orElseThrow();
            long ratioOfCycles = bound + bound * CAPACITY / leastUnits;
            assertThat(GroupBounds.ungroomedLightpaths(groups)).as("theorem 6").isBetween(bound, CAPACITY * bound);
            assertThat(layOut(GroupHeuristic.HEURISTIC, nodes, groups).transceivers() / 2)
                    .as("theorem 6")
                    .isBetween(bound, CAPACITY * bound);
            assertThat(ownCycles(groups)).as("theorem 7").isBetween(bound, ratioOfCycles);
            assertThat(layOut(GroupHeuristic.CYCLES, nodes, groups).transceivers() / 2)
                    .as("theorem 9")
                    .isBetween(bound, Math.min(ratioOfCycles, Math.min(CAPACITY, nodes - smallest + 1) * bound));
            assertThat(layOut(GroupHeuristic.HUB, nodes, groups).transceivers() / 2)
                    .as("theorem 10")
                    .isBetween(bound, 2 * bound);
        }
    }

    @Test
    void theBoundIsNeverAboveTheOptimum() {
        for (int sample = 0; sample < 50; sample++) {
            List<Group> groups = draw(2, 3, 2, CAPACITY);
            assertThat((long) bruteForce(groups))
                    .isBetween(
                            GroupBounds.fewestLightpaths(ring(3), groups),
                            layOut(GroupHeuristic.CYCLES, 3, groups).transceivers() / 2);
        }
    }

    @Test
    void theMeasuresAreThoseOfTheFormulas() {
        for (int sample = 0; sample < 50; sample++) {
            List<Group> groups = draw(5, 8, 2, CAPACITY);
            GroupMeasures cycles = GroupMeasures.of(layOut(GroupHeuristic.CYCLES, 8, groups));
            assertThat(Math.abs(cycles.logicalHops()
                            - groups.stream().mapToInt(Group::size).sum() / 10.0))
                    .as("5.11")
                    .isLessThan(1e-9);
            assertThat(cycles.electronicSwitching())
                    .as("5.20")
                    .isEqualTo(groups.stream()
                            .mapToLong(group -> group.size() * (group.size() - 2L) * group.rate())
                            .sum());
            int hub = Approximations.hub(ring(8), groups);
            GroupMeasures star = GroupMeasures.of(layOut(GroupHeuristic.HUB, 8, groups));
            double hops = groups.stream()
                            .mapToDouble(group -> group.members().contains(hub) ? 2 - 2.0 / group.size() : 2)
                            .sum()
                    / 5;
            assertThat(Math.abs(star.logicalHops() - hops))
                    .as("5.18, without its stray term")
                    .isLessThan(1e-9);
            assertThat(star.switchedUnits().get(hub))
                    .as("5.23")
                    .isEqualTo(groups.stream()
                            .mapToLong(group -> group.unitsIn()
                                    * (group.size() - (group.members().contains(hub) ? 2 : 0)))
                            .sum());
            assertThat(star.busiestNode()).isEqualTo(hub);
        }
    }
}
