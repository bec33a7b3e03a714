package dev.fiberlab.path.internal.simulation.group;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.simulation.group.LitChannels.ChannelAccount;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GroupProvisionerTest {
    private static final int CAPACITY = 4;

    /** Figure 6.1, where A to D are 0 to 3. */
    @Test
    void aCycleInTheRightOrderSharesALightpath() {
        assertThat(lightpathsBesideAbc(group(1, 1, 2, 3))).isEqualTo(5);
        assertThat(lightpathsBesideAbc(group(1, 2, 1, 3))).isEqualTo(6);
    }

    private static int lightpathsBesideAbc(Group second) {
        Ledger ledger = line(true);
        NetworkState state = ledger.state();
        var provisioner = new GroupProvisioner(ledger, OnlineGroupAlgorithm.LCH);
        provisioner.provision(0, group(1, 0, 1, 2));
        assertThat(transmittersInUse(state)).isEqualTo(3);
        provisioner.provision(0, second);
        return transmittersInUse(state);
    }

    /** Equation 6.1: three members of rate 2 get two coded streams on one tree, where three plain ones need two. */
    @Test
    void codingSavesATree() {
        Ledger ledger = line(true);
        NetworkState state = ledger.state();
        new GroupProvisioner(ledger, OnlineGroupAlgorithm.HBH_LTU).provision(0, group(2, 1, 0, 2));
        assertThat(transmittersInUse(state)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"HBH_MTU, 1", "HBH_LTU, 2"})
    void theHubIsTheBusiestOrTheIdlestMember(OnlineGroupAlgorithm algorithm, int hub) {
        var provisioner = new GroupProvisioner(line(true), algorithm);
        provisioner.provision(0, group(1, 0, 1));
        assertThat(provisioner.provision(0, group(1, 2, 1, 3)).shares())
                .filteredOn(share -> share.stream().sources().size() == 2)
                .extracting(share -> share.channel().tree.source())
                .containsOnly(hub);
    }

    @ParameterizedTest
    @CsvSource({"MH, 1", "UH, 2"})
    void aMulticastCrossesALinkOnceWhereUnicastsDoNot(OnlineGroupAlgorithm algorithm, int wavelengthsFromA) {
        Ledger ledger = line(true);
        NetworkState state = ledger.state();
        new GroupProvisioner(ledger, algorithm).provision(0, group(CAPACITY, 0, 1, 2));
        assertThat(8 - state.freeChannels(0)).isEqualTo(wavelengthsFromA);
    }

    @Test
    void treesNeedNodesThatSplit() {
        assertThat(new GroupProvisioner(line(false), OnlineGroupAlgorithm.AOH)
                        .provision(0, group(1, 0, 1, 2))
                        .cause())
                .isEqualTo(BlockCause.NO_LIGHT_TREE);
    }

    @ParameterizedTest
    @EnumSource(OnlineGroupAlgorithm.class)
    void groupsComeAndGoWholeAndLeaveNoTrace(OnlineGroupAlgorithm algorithm) {
        var random = new Random(6);
        int blocked = 0;
        int carried = 0;
        for (int network = 0; network < 20; network++) {
            var ledger = new Ledger(mesh(random));
            NetworkState state = ledger.state();
            var provisioner = new GroupProvisioner(ledger, algorithm);
            List<GroupReservation> held = new ArrayList<>();
            for (int arrival = 0; arrival < 30; arrival++) {
                List<Integer> nodes = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
                Collections.shuffle(nodes, random);
                var group = new Group("g", nodes.subList(0, random.nextInt(2, 6)), random.nextInt(1, CAPACITY + 1));
                List<Long> before = freeIn(state);
                GroupReservation reservation = provisioner.provision(0, group);
                if (reservation.isBlocked()) {
                    blocked++;
                    assertThat(freeIn(state)).isEqualTo(before);
                } else {
                    carried++;
                    assertDelivered(group, reservation, state.topology());
                    held.add(reservation);
                }
                if (!held.isEmpty() && random.nextInt(3) == 0) {
                    held.remove(random.nextInt(held.size())).release();
                }
                assertAccountedFor(held, state);
            }
            held.forEach(GroupReservation::release);
            assertThat(freeIn(state)).isEqualTo(freeIn(new NetworkState(state.topology())));
        }
        assertThat(Math.min(blocked, carried)).isGreaterThan(50);
    }

    /** A node knows a set of XOR sums, each a bit mask of members, and can send any of them. */
    private static void assertDelivered(Group group, GroupReservation reservation, Topology topology) {
        record Transfer(int root, List<Integer> leaves, int sum) {}
        Map<Transfer, Integer> units = new HashMap<>();
        reservation
                .shares()
                .forEach(share -> units.merge(
                        new Transfer(
                                share.channel().tree.source(),
                                share.channel().tree.leaves().stream().sorted().toList(),
                                share.stream().sources().stream()
                                        .mapToInt(source -> 1 << source)
                                        .sum()),
                        share.reservation().units(),
                        Integer::sum));
        List<Set<Integer>> known = new ArrayList<>();
        topology.nodes().forEach(node -> known.add(new HashSet<>(List.of(0))));
        group.members().forEach(member -> known.get(member).add(1 << member));
        for (int round = 0; round < known.size(); round++) {
            units.forEach((transfer, sent) -> {
                if (sent >= group.rate() && known.get(transfer.root()).contains(transfer.sum())) {
                    for (int leaf : transfer.leaves()) {
                        known.get(leaf)
                                .addAll(known.get(leaf).stream()
                                        .map(sum -> sum ^ transfer.sum())
                                        .toList());
                    }
                }
            });
        }
        for (int member : group.members()) {
            assertThat(known.get(member))
                    .containsAll(
                            group.members().stream().map(other -> 1 << other).toList());
        }
    }

    private static void assertAccountedFor(List<GroupReservation> held, NetworkState state) {
        Map<ChannelAccount, Integer> loads = new HashMap<>();
        held.forEach(reservation -> reservation
                .shares()
                .forEach(share ->
                        loads.merge(share.channel(), share.reservation().units(), Integer::sum)));
        var rebuilt = new NetworkState(state.topology());
        loads.forEach((channel, load) -> {
            assertThat(load).isBetween(1, CAPACITY).isEqualTo(CAPACITY - channel.freeUnits());
            assertThat(channel.tree.hops()).allMatch(hop -> rebuilt.isChannelFree(state.pack(hop)));
            assertOptical(channel.tree, state);
            channel.tree
                    .hops()
                    .forEach(hop -> Preset.setChannelFree(
                            rebuilt, state.topology().arc(hop), hop.fiber(), hop.wavelength(), false));
            Preset.setFreeTransmitters(
                    rebuilt, channel.tree.source(), rebuilt.freeTransmitters(channel.tree.source()) - 1);
            channel.tree
                    .leaves()
                    .forEach(leaf -> Preset.setFreeReceivers(rebuilt, leaf, rebuilt.freeReceivers(leaf) - 1));
        });
        assertThat(freeIn(state)).isEqualTo(freeIn(rebuilt)).allMatch(free -> free >= 0);
    }

    private static void assertOptical(Lightpath tree, NetworkState state) {
        for (List<Hop> branch : tree.branches()) {
            int node = tree.source();
            int wavelength = tree.hops().get(0).wavelength();
            for (Hop hop : branch) {
                assertThat(hop.from()).isEqualTo(node);
                assertThat(Math.abs(hop.wavelength() - wavelength))
                        .isLessThanOrEqualTo(node == tree.source() ? 0 : state.conversionRange(node));
                node = hop.to();
                wavelength = hop.wavelength();
            }
        }
        assertThat(Stream.concat(tree.hops().stream().map(Hop::from), tree.leaves().stream())
                        .filter(node -> !state.topology().nodes().get(node).splitting()))
                .doesNotHaveDuplicates();
    }

    private static List<Long> freeIn(NetworkState state) {
        List<Long> free = new ArrayList<>();
        for (int node = 0; node < state.nodeCount(); node++) {
            free.add((long) state.freeTransmitters(node));
            free.add((long) state.freeReceivers(node));
            for (int arc : state.arcsFrom(node)) {
                IntStream.range(0, state.bandWidth())
                        .forEach(wavelength -> free.add(state.freeFibers(arc, wavelength)));
            }
        }
        return free;
    }

    private static int transmittersInUse(NetworkState state) {
        return IntStream.range(0, state.nodeCount())
                .map(node -> Node.UNLIMITED - state.freeTransmitters(node))
                .sum();
    }

    private static Group group(int rate, Integer... members) {
        return new Group("g", List.of(members), rate);
    }

    private static Ledger line(boolean splitting) {
        return new Ledger(new Topology(
                "line",
                CAPACITY,
                IntStream.range(0, 4)
                        .mapToObj(node -> new Node("n" + node, null, Conversion.NONE, Node.UNLIMITED, splitting))
                        .toList(),
                IntStream.range(0, 3)
                        .mapToObj(node -> new Link("l" + node, node, node + 1, 1, 8, 1, List.of(), false))
                        .toList()));
    }

    private static Topology mesh(Random random) {
        List<Conversion> conversions = List.of(Conversion.NONE, new Conversion(1), Conversion.FULL);
        return new Topology(
                "mesh",
                CAPACITY,
                IntStream.range(0, 6)
                        .mapToObj(node -> new Node(
                                "n" + node,
                                null,
                                conversions.get(random.nextInt(3)),
                                random.nextInt(4, 16),
                                random.nextInt(5) > 0))
                        .toList(),
                IntStream.range(0, 9)
                        .mapToObj(link -> new Link(
                                "l" + link,
                                link % 6,
                                (link + (link < 6 ? 1 : 3)) % 6,
                                1,
                                random.nextInt(2, 7),
                                random.nextInt(1, 3),
                                List.of(),
                                random.nextInt(6) == 0))
                        .toList());
    }
}
