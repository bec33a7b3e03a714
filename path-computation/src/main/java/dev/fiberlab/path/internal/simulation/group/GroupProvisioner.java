package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.UndoScope;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** Sets up groups one at a time, each whole or not at all. It takes every link to be up. Not thread-safe. */
public final class GroupProvisioner {
    private final Ledger ledger;
    private final OnlineGroupAlgorithm algorithm;
    private final int capacity;
    private final LitChannels lit;
    private final FirstFit firstFit;

    public GroupProvisioner(Ledger ledger, OnlineGroupAlgorithm algorithm) {
        this.ledger = ledger;
        NetworkState state = ledger.state();
        this.algorithm = algorithm;
        capacity = state.topology().roomInNewLightpath();
        lit = new LitChannels(state);
        firstFit = new FirstFit(state);
    }

    /** Where the thesis picks a member at random, or leaves a tie, the one that the group lists first is taken. */
    public GroupReservation provision(int owner, Group group) {
        var reservation = new GroupReservation(ledger, owner, lit, firstFit, group.rate());
        try (UndoScope scope = ledger.mark()) {
            route(group, reservation);
            if (!reservation.isBlocked()) {
                scope.keep();
            }
        }
        return reservation;
    }

    private void route(Group group, GroupReservation reservation) {
        if (group.rate() > capacity) {
            reservation.block(BlockCause.RATE_ABOVE_CAPACITY);
        } else if (!isConnected(group)) {
            reservation.block(BlockCause.NO_FIBER_ROUTE);
        } else {
            Comparator<Integer> byUse = Comparator.comparingLong(lit::transceiversInUse);
            switch (algorithm) {
                case LCH -> cycle(group, reservation);
                case MH -> eachMember(group, reservation, member -> multicast(member, group, reservation));
                case UH ->
                    eachMember(
                            group,
                            reservation,
                            member -> group.others(member).forEach(other -> unicast(member, other, reservation)));
                case HBH_MTU -> throughHub(Collections.max(group.members(), byUse), group, reservation);
                case HBH_LTU -> throughHub(Collections.min(group.members(), byUse), group, reservation);
                case AOH ->
                    eachMember(
                            group,
                            reservation,
                            member -> reservation.send(MemberStream.of(member), member, leaves(group, member)));
            }
        }
    }

    private boolean isConnected(Group group) {
        int first = group.members().get(0);
        return group.members().stream()
                .allMatch(member -> firstFit.from(first).reaches(member)
                        && firstFit.from(member).reaches(first));
    }

    private static void eachMember(Group group, GroupReservation reservation, IntConsumer step) {
        for (int i = 0; i < group.size() && !reservation.isBlocked(); i++) {
            step.accept(group.members().get(i));
        }
    }

    /** Algorithm 1, with the tours of procedure 1. Each step of the cycle carries every stream but that of the member it leads to. */
    private void cycle(Group group, GroupReservation reservation) {
        Map<Boolean, List<Integer>> byLit = group.members().stream()
                .collect(Collectors.partitioningBy(member -> lit.transceiversInUse(member) > 0));
        List<Integer> order = GraphWalks.nearestNeighborTour(byLit.getOrDefault(true, List.of()), from -> {
            int[] hops = lit.logicalHopsFrom(from);
            return to -> hops[to];
        });
        order.addAll(GraphWalks.nearestNeighborTour(
                byLit.getOrDefault(false, List.of()), from -> firstFit.from(from)::depth));
        List<MemberStream> streams = order.stream().map(MemberStream::of).toList();
        for (int from = 0; from < order.size(); from++) {
            int to = (from + 1) % order.size();
            for (int source = 0; source < order.size(); source++) {
                if (source != to) {
                    reservation.send(streams.get(source), order.get(from), List.of(order.get(to)));
                }
            }
        }
    }

    /** Algorithm 2. A member is fed by the last node on its shortest path that already has the stream. */
    private void multicast(int source, Group group, GroupReservation reservation) {
        ShortestTree paths = firstFit.from(source);
        MemberStream stream = MemberStream.of(source);
        Set<Integer> holders = new HashSet<>(List.of(source));
        for (int member : group.members().stream()
                .sorted(Comparator.comparingInt(paths::depth))
                .toList()) {
            int[] path = paths.path(member);
            int start = path.length - 1;
            while (!holders.contains(path[start])) {
                start--;
            }
            holders.addAll(reservation.relay(stream, Arrays.copyOfRange(path, start, path.length)));
        }
    }

    /** A step of algorithms 3 and 4. */
    private void unicast(int source, int target, GroupReservation reservation) {
        reservation.relay(MemberStream.of(source), firstFit.from(source).path(target));
    }

    /** Algorithm 4. */
    private void throughHub(int hub, Group group, GroupReservation reservation) {
        List<Integer> leaves = leaves(group, hub);
        leaves.forEach(member -> unicast(member, hub, reservation));
        MemberStream.coded(group).forEach(stream -> reservation.send(stream, hub, leaves));
    }

    private static List<Integer> leaves(Group group, int root) {
        return group.others(root).stream().sorted().toList();
    }
}
