package dev.fiberlab.path.internal.planning.group;

import static dev.fiberlab.path.internal.planning.group.GroupCases.afterLooks;
import static dev.fiberlab.path.internal.planning.group.GroupCases.assertValid;
import static dev.fiberlab.path.internal.planning.group.GroupCases.group;
import static dev.fiberlab.path.internal.planning.group.GroupCases.randomGroups;
import static dev.fiberlab.path.internal.planning.group.GroupCases.ring;
import static dev.fiberlab.path.internal.planning.group.GroupCases.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Beside the exact models, whose cases and check it shares. */
class LayoutSearchTest {
    private static Layout improve(Layout start, Predicate<Layout> fits, int looks) {
        Layout found = LayoutSearch.improve(start, fits, new Random(1), afterLooks(looks));
        assertValid(found, start);
        return found;
    }

    /** The limits are as tight as the start allows, and one group is not carried. */
    @ParameterizedTest
    @EnumSource(names = {"OPAQUE", "TRANSPARENT", "HUBBED"})
    void layoutsStayValidUnderTightLimits(Architecture architecture) {
        long gain = 0;
        for (int seed = 0; seed < 4; seed++) {
            Topology roomy = ring(7, 64, seed % 2 == 0, node -> Node.UNLIMITED);
            List<Group> groups = randomGroups(roomy, 6, 5, new Random(seed));
            Layout free = start(roomy, groups, architecture);
            int wavelengths = architecture == Architecture.OPAQUE
                    ? Collections.max(free.channels().values())
                    : 64;
            Layout start = start(
                    ring(7, wavelengths, seed % 2 == 0, node -> GroupCases.transceiversAt(node, free)),
                    groups,
                    architecture);
            start.flows().remove(2);
            gain += start.transceivers() - improve(start, layout -> true, 500).transceivers();
        }
        assertThat(gain).isPositive();
    }

    @Test
    void onlyWhatFitsIsReturned() {
        Layout start = start(ring(7), randomGroups(ring(7), 6, 5, new Random(1)), Architecture.TRANSPARENT);
        assertThat(improve(start, layout -> false, 500)).isSameAs(start);
        long least = improve(start, layout -> true, 500).transceivers() + 4;
        assertThat(improve(start, layout -> layout.transceivers() >= least, 500).transceivers())
                .isBetween(least, start.transceivers() - 1);
    }

    @Test
    void aStartWithCodedStreamsOnLightpathsIsRebuilt() {
        List<Group> pairs = List.of(group(1, 0, 1), group(1, 1, 2), group(1, 2, 0));
        var start = new Layout(
                new GroupProblem(ring(3), pairs, Architecture.TRANSPARENT),
                start(ring(3), pairs, Architecture.HUBBED).flows());
        assertThat(improve(start, layout -> true, 500).transceivers()).isEqualTo(6);
    }

    @Test
    void itEndsWithoutADeadlineWhereNothingMoreCanBeGained() {
        List<Group> groups = List.of(group(2, 0, 1, 2, 3));
        Layout trees = start(ring(4), groups, Architecture.ALL_OPTICAL);
        assertThat(LayoutSearch.improve(trees, layout -> true, new Random(1), Deadline.NEVER))
                .isSameAs(trees);
        Layout direct = start(ring(4), groups, Architecture.TRANSPARENT);
        assertThat(LayoutSearch.improve(direct, layout -> true, new Random(1), Deadline.NEVER)
                        .transceivers())
                .isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"OPAQUE, 100", "TRANSPARENT, 52", "HUBBED, 45"})
    void withinEightPercentOfTheOptimaOfTheThesis(Architecture architecture, long optimum) {
        assertThat(improve(GroupCases.abilene(architecture), layout -> true, 10_000)
                        .transceivers())
                .isBetween(optimum, optimum * 108 / 100);
    }
}
