package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import java.util.ArrayList;
import java.util.List;

/** Checks a route against the constraints of the problem, one by one. */
final class RouteChecker {
    private RouteChecker() {}

    /** Returns the route's price. {@code withRoom} are the lightpaths that can take the request, oldest first. */
    static Price check(
            NetworkState state, Policy policy, List<Integer> withRoom, RouteBuffer route, int source, int target) {
        checkFeasible(state, route, source, target);
        Topology topology = state.topology();
        Price price = Price.ZERO;
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            List<Hop> hops = route.hops(segment);
            List<Integer> ends = ends(hops);
            boolean isNew = route.lightpath(segment) == RouteSegment.NEW;
            Price own = Price.of(topology, policy, hops, isNew);
            if (!isNew) {
                assertThat(withRoom.stream()
                                .filter(other -> ends(state.hops(other)).equals(ends)
                                        && Price.of(topology, policy, state.hops(other), false)
                                                .equals(own))
                                .findFirst())
                        .as("the oldest of its equals")
                        .contains(route.lightpath(segment));
            }
            price = price.plus(own);
        }
        assertThat(route.cost()).isEqualTo(price.cost());
        return price;
    }

    static void checkFeasible(NetworkState state, RouteBuffer route, int source, int target) {
        List<Integer> stops = new ArrayList<>(List.of(source));
        List<Hop> taken = new ArrayList<>();
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            List<Hop> hops = route.hops(segment);
            List<Integer> ends = ends(hops);
            assertThat(ends.get(0)).isEqualTo(stops.get(segment));
            stops.add(ends.get(1));
            if (route.lightpath(segment) == RouteSegment.NEW) {
                checkNew(state, hops);
                taken.addAll(hops);
            } else {
                assertThat(state.freeCapacity(route.lightpath(segment))).isGreaterThanOrEqualTo(route.rate());
            }
        }
        assertThat(stops).endsWith(target).doesNotHaveDuplicates();
        assertThat(taken).doesNotHaveDuplicates();
    }

    private static void checkNew(NetworkState state, List<Hop> hops) {
        Topology topology = state.topology();
        List<Integer> nodes = new ArrayList<>(List.of(hops.get(0).from()));
        for (int i = 0; i < hops.size(); i++) {
            Hop hop = hops.get(i);
            assertThat(hop.from()).isEqualTo(nodes.get(i));
            assertThat(state.isArcUp(state.topology().arc(hop))).isTrue();
            assertThat(state.isChannelFree(state.pack(hop))).isTrue();
            if (i > 0) {
                assertThat(Math.abs(hops.get(i - 1).wavelength() - hop.wavelength()))
                        .isLessThanOrEqualTo(
                                topology.nodes().get(nodes.get(i)).conversion().range());
            }
            nodes.add(hop.to());
        }
        assertThat(nodes).doesNotHaveDuplicates();
        assertThat(state.freeTransmitters(nodes.get(0))).isPositive();
        assertThat(state.freeReceivers(nodes.get(hops.size()))).isPositive();
    }

    private static List<Integer> ends(List<Hop> hops) {
        return List.of(hops.get(0).from(), hops.get(hops.size() - 1).to());
    }
}
