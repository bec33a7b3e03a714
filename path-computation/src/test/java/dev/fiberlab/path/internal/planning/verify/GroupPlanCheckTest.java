package dev.fiberlab.path.internal.planning.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.group.FiberDistances;
import dev.fiberlab.path.internal.planning.group.GroupAdmission;
import dev.fiberlab.path.internal.planning.group.GroupDesign;
import dev.fiberlab.path.internal.planning.group.GroupHeuristic;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import dev.fiberlab.path.internal.planning.problem.GroupPlan.Share;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GroupPlanCheckTest {
    private static final int CAPACITY = 4;
    private static final Hop A_TO_HUB = new Hop(0, 1, 0, 0, 0);
    private static final Hop B_TO_HUB = new Hop(1, 2, 0, 0, 0);
    private static final Hop HUB_TO_A = new Hop(0, 0, 1, 0, 0);
    private static final Hop HUB_TO_B = new Hop(1, 0, 2, 0, 0);

    private final List<Lightpath> channels = new ArrayList<>(List.of(
            Lightpath.tree(List.of(List.of(A_TO_HUB)), CAPACITY),
            Lightpath.tree(List.of(List.of(B_TO_HUB)), CAPACITY),
            Lightpath.tree(List.of(List.of(HUB_TO_A), List.of(HUB_TO_B)), CAPACITY)));
    private final List<Share> shares =
            new ArrayList<>(List.of(share(0, 2, 1), share(1, 2, 2), share(2, 2, 0, 1), share(2, 2, 0, 2)));

    private static Share share(int channel, int units, Integer... sources) {
        return new Share(new MemberStream(List.of(sources)), units, channel);
    }

    private List<String> findings(boolean splitting) {
        var star = new Topology(
                "star",
                4,
                Stream.of("hub", "a", "b")
                        .map(id -> new Node(id, null, Conversion.NONE, 2, splitting))
                        .toList(),
                IntStream.of(1, 2)
                        .mapToObj(leaf -> new Link("l" + leaf, 0, leaf, 1, 2, 1, List.of(), false))
                        .toList());
        var problem = new GroupProblem(star, List.of(new Group("g", List.of(0, 1, 2), 2)), Architecture.HUBBED);
        return GroupPlanCheck.of(
                new GroupPlan(problem, channels, new TreeMap<>(Map.of(0, shares))), index -> "c" + index);
    }

    @Test
    void aCodedStarPassesOnlyIfItsHubCanSplit() {
        assertThat(findings(true)).isEmpty();
        assertThat(findings(false)).containsExactly("c2 is split at hub, which cannot split light");
    }

    @Test
    void combinationsMustBeIndependentOfAMembersOwnStream() {
        shares.set(3, share(2, 2, 1));
        assertThat(findings(true)).containsExactly("in group g, a cannot decode the stream of b");
    }

    @Test
    void halfAStreamCannotBeCoded() {
        shares.set(1, share(1, 1, 2));
        assertThat(findings(true))
                .contains("in group g, hub sends hub xor b, which it neither receives nor can compute");
    }

    @Test
    void aChannelHoldsOnlyItsCapacity() {
        shares.add(share(2, 2, 0));
        assertThat(findings(true)).containsExactly("c2 carries 6 units, but holds 4");
    }

    @Test
    void aWavelengthHasOneOwner() {
        channels.add(channels.get(0));
        assertThat(findings(true))
                .anyMatch(finding -> finding.endsWith("is taken by both c0 and c3"))
                .contains("hub needs more receivers than the 2 that it has");
    }

    @Test
    void aTransmitterHasOneWavelength() {
        channels.set(2, Lightpath.tree(List.of(List.of(HUB_TO_A), List.of(new Hop(1, 0, 2, 0, 1))), CAPACITY));
        assertThat(findings(true)).containsExactly("c2 leaves its one transmitter on several wavelengths");
    }

    @Tag("slow")
    @Test
    void everyHeuristicPassesOnUnevenEquipment() {
        int carried = 0;
        int refused = 0;
        for (int seed = 0; seed < 40; seed++) {
            var random = new Random(seed);
            Topology topology = uneven(random);
            List<Group> groups = IntStream.range(0, 4)
                    .mapToObj(index -> new Group(
                            "g" + index,
                            random.ints(0, 7)
                                    .distinct()
                                    .limit(random.nextInt(2, 5))
                                    .boxed()
                                    .toList(),
                            random.nextInt(1, 9)))
                    .toList();
            for (Architecture architecture : Architecture.values()) {
                for (GroupHeuristic heuristic : Stream.of(GroupHeuristic.values())
                        .filter(each -> each.fits(architecture))
                        .toList()) {
                    GroupDesign design = GroupAdmission.run(
                            new FiberDistances(topology),
                            new GroupProblem(topology, groups, architecture),
                            heuristic,
                            seed,
                            Deadline.NEVER);
                    assertThat(GroupPlanCheck.of(design.plan(), Integer::toString))
                            .as("seed %d, %s, %s", seed, architecture, heuristic)
                            .isEmpty();
                    assertThat(design.plan().transceivers())
                            .isEqualTo(design.layout().transceivers())
                            .isGreaterThanOrEqualTo(design.lowerBound());
                    assertThat(design.refusals())
                            .hasSize(groups.size() - design.plan().shares().size());
                    carried += design.plan().shares().size();
                    refused += design.refusals().size();
                }
            }
        }
        assertThat(refused).isBetween(1, carried);
    }

    private static Topology uneven(Random random) {
        List<Conversion> conversions = List.of(Conversion.NONE, Conversion.NONE, Conversion.FULL, new Conversion(1));
        return new Topology(
                "uneven",
                8,
                IntStream.range(0, 7)
                        .mapToObj(node -> new Node(
                                "n" + node,
                                null,
                                conversions.get(random.nextInt(4)),
                                random.nextInt(3, 20),
                                random.nextInt(4) > 0))
                        .toList(),
                IntStream.range(0, 10)
                        .mapToObj(link -> new Link(
                                "l" + link,
                                link % 7,
                                (link + (link < 7 ? 1 : random.nextInt(1, 7))) % 7,
                                1,
                                random.nextInt(2, 7),
                                random.nextInt(1, 3),
                                List.of(),
                                random.nextInt(6) == 0))
                        .toList());
    }
}
