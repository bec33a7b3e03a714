package dev.fiberlab.path.internal.planning.ilp;

import static dev.fiberlab.path.internal.planning.group.GroupCases.assertValid;
import static dev.fiberlab.path.internal.planning.group.GroupCases.group;
import static dev.fiberlab.path.internal.planning.group.GroupCases.ring;
import static dev.fiberlab.path.internal.planning.group.GroupCases.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.group.GroupCases;
import dev.fiberlab.path.internal.planning.group.LayoutSearch;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GroupSolverTest {
    private static final Layout THREE_DIRECT = start(ring(3), List.of(group(4, 0, 1, 2)), Architecture.TRANSPARENT);

    private static GroupSolver.Result solve(Layout start, boolean restricted) {
        GroupSolver.Result result = GroupSolver.solve(start, restricted, layout -> true, 1, 1, Deadline.NEVER);
        assertValid(result.layout(), start);
        return result;
    }

    private static Proof optimal(long transceivers) {
        return new Proof(true, transceivers, "", true, transceivers);
    }

    /** A cycle around the ring, a cycle of the members, two lightpaths and a tree, and three trees. */
    @ParameterizedTest
    @CsvSource({"OPAQUE, 12", "TRANSPARENT, 6", "HUBBED, 7", "ALL_OPTICAL, 9"})
    void everyOtherNodeOfARing(Architecture architecture, long transceivers) {
        var result = solve(start(ring(6), List.of(group(2, 0, 2, 4)), architecture), false);
        assertThat(result.layout().transceivers()).isEqualTo(transceivers);
        assertThat(result.proof()).isEqualTo(optimal(transceivers));
    }

    @Test
    void groupsWithTheSameMembersShareTheirTrees() {
        Layout start = start(ring(3), List.of(group(3, 0, 1, 2), group(5, 2, 1, 0)), Architecture.ALL_OPTICAL);
        assertThat(solve(start, false).proof()).isEqualTo(optimal(9));
    }

    /** The three pairs can share one cycle of three lightpaths, but not in the restricted models. */
    @ParameterizedTest
    @EnumSource(names = {"TRANSPARENT", "HUBBED"})
    void aRestrictedOptimumIsNotCalledOptimal(Architecture architecture) {
        Layout start = start(ring(3), List.of(group(1, 0, 1), group(1, 1, 2), group(1, 2, 0)), architecture);
        Proof restricted = solve(start, true).proof();
        assertThat(restricted.restriction()).isNotEmpty();
        assertThat(restricted).isEqualTo(new Proof(false, 6, restricted.restriction(), true, 12));
        assertThat(solve(start, false).proof()).isEqualTo(optimal(6));
    }

    @Test
    void aNodeWithoutTransceiversCannotRelay() {
        // A cycle through node 4 takes five lightpaths, and the line without it six.
        List<Group> groups = List.of(group(1, 0, 1, 2, 3));
        assertThat(solve(start(ring(5), groups, Architecture.OPAQUE), false).proof())
                .isEqualTo(optimal(10));
        Topology limited = ring(5, 64, false, node -> node == 4 ? 0 : Node.UNLIMITED);
        Layout line = new Layout(
                new GroupProblem(limited, groups, Architecture.OPAQUE),
                start(ring(8), groups, Architecture.OPAQUE).flows());
        assertThat(solve(line, false).proof()).isEqualTo(optimal(12));
    }

    @Test
    void whatDoesNotFitIsNeitherReturnedNorRuledOut() {
        var result = GroupSolver.solve(THREE_DIRECT, true, layout -> false, 1, 1, Deadline.NEVER);
        assertThat(result.layout()).isSameAs(THREE_DIRECT);
        assertThat(result.proof()).isEqualTo(new Proof(false, 6, CycleFormulation.RESTRICTION, false, 6));
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void theSearchGoesOnPastALayoutThatDoesNotFit(int next) {
        Predicate<Layout> fits = layout -> layout.channels().containsKey(Layout.Bundle.between(0, next));
        var result = GroupSolver.solve(THREE_DIRECT, false, fits, 1, 1, Deadline.NEVER);
        assertThat(result.layout()).matches(fits);
        assertThat(result.proof()).isEqualTo(optimal(6));
    }

    @ParameterizedTest
    @CsvSource({"0", "1", "3"})
    void aDeadlineWhileBuildingLeavesTheStart(int looks) {
        var result = GroupSolver.solve(THREE_DIRECT, false, layout -> true, 1, 1, GroupCases.afterLooks(looks));
        assertThat(result).isEqualTo(new GroupSolver.Result(THREE_DIRECT, new Proof(false, 6, "", false, 6)));
    }

    @Test
    void aModelThatIsTooLargeIsNotBuilt() {
        Group all = group(1, IntStream.range(0, 30).boxed().toArray(Integer[]::new));
        Layout start = start(ring(30), List.of(all), Architecture.TRANSPARENT);
        var result = GroupSolver.solve(start, false, layout -> true, 1, 1, Deadline.NEVER);
        assertThat(result.layout()).isSameAs(start);
        assertThat(result.proof().optimal()).isFalse();
        assertThat(result.proof().restriction()).contains("too large");
    }

    @ParameterizedTest
    @EnumSource(names = {"OPAQUE", "TRANSPARENT", "HUBBED"})
    void theSearchAndTheModelAgreeOnTinyCases(Architecture architecture) {
        for (int seed = 0; seed < 2; seed++) {
            var random = new Random(seed);
            Topology topology = ring(4, 64, seed == 0, node -> Node.UNLIMITED);
            Layout start = start(topology, GroupCases.randomGroups(topology, 3, 3, random), architecture);
            var exact = solve(start, false);
            assertThat(exact.proof()).isEqualTo(optimal(exact.layout().transceivers()));
            assertThat(LayoutSearch.improve(start, layout -> true, random, GroupCases.afterLooks(3000))
                            .transceivers())
                    .isEqualTo(exact.proof().bound());
        }
    }

    @ParameterizedTest
    @CsvSource({"TRANSPARENT, 56", "HUBBED, 48", "ALL_OPTICAL, 55"})
    void theRestrictedOptimaOfTheThesis(Architecture architecture, long transceivers) {
        var result = solve(GroupCases.abilene(architecture), true);
        assertThat(result.layout().transceivers()).isEqualTo(transceivers);
        assertThat(result.proof().optimalIfRestricted()).isTrue();
    }
}
