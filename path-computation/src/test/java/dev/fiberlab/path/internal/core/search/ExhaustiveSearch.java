package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.pricing.Policy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists every lightpath that could be lit, over every simple path and choice of channels, and then tries every chain of
 * lightpaths. It skips only chains that could not beat the best even if lightpaths were allowed to share channels.
 */
final class ExhaustiveSearch {
    /** A lightpath that a route could use. One that is lit already takes no channels. */
    private record Leg(int from, int to, Price price, List<Hop> channels) {}

    private final NetworkState state;
    private final Topology topology;
    private final Policy policy;
    private final int target;
    private final List<Hop> free;
    private final List<Leg> legs = new ArrayList<>();
    /** By node, a lower bound on the price of getting to the target. Absent where there is no way. */
    private final Map<Integer, Price> floor = new HashMap<>();

    private final Set<Hop> taken = new HashSet<>();
    private final Set<Integer> stops = new HashSet<>();
    private Price best;

    private ExhaustiveSearch(NetworkState state, Policy policy, int target) {
        this.state = state;
        this.policy = policy;
        this.target = target;
        topology = state.topology();
        free = RandomNetwork.channels(topology).stream()
                .filter(hop -> state.isArcUp(state.topology().arc(hop)) && state.isChannelFree(state.pack(hop)))
                .toList();
    }

    /** The best price over these lit lightpaths and any new ones, or null if there is no route. */
    static Price best(NetworkState state, Policy policy, List<Integer> lightpaths, int source, int target) {
        ExhaustiveSearch search = new ExhaustiveSearch(state, policy, target);
        lightpaths.forEach(lightpath -> search.addLeg(state.hops(lightpath), false));
        for (int node = 0; node < state.topology().nodes().size(); node++) {
            if (node != target && state.freeTransmitters(node) > 0) {
                search.shine(node, new ArrayList<>());
            }
        }
        search.rankLegs();
        search.stopAt(source, Price.ZERO);
        return search.best;
    }

    private void addLeg(List<Hop> hops, boolean isNew) {
        legs.add(new Leg(
                hops.get(0).from(),
                hops.get(hops.size() - 1).to(),
                Price.of(topology, policy, hops, isNew),
                isNew ? List.copyOf(hops) : List.of()));
    }

    private void shine(int node, List<Hop> hops) {
        Conversion conversion = topology.nodes().get(node).conversion();
        for (Hop hop : free) {
            int next = hop.to();
            if (hop.from() != node
                    || hops.stream().anyMatch(earlier -> earlier.from() == next)
                    || (!hops.isEmpty()
                            && !conversion.allows(hops.get(hops.size() - 1).wavelength(), hop.wavelength()))) {
                continue;
            }
            hops.add(hop);
            if (state.freeReceivers(next) > 0) {
                addLeg(hops, true);
            }
            shine(next, hops);
            hops.remove(hops.size() - 1);
        }
    }

    /** Finds the floors by Bellman-Ford, and puts the most promising legs first. */
    private void rankLegs() {
        floor.put(target, Price.ZERO);
        for (int round = 1; round < topology.nodes().size(); round++) {
            for (Leg leg : legs) {
                if (floor.containsKey(leg.to())) {
                    floor.merge(leg.from(), floorVia(leg), (a, b) -> a.compareTo(b) <= 0 ? a : b);
                }
            }
        }
        legs.removeIf(leg -> !floor.containsKey(leg.to()));
        legs.sort(Comparator.comparing(this::floorVia));
    }

    private Price floorVia(Leg leg) {
        return leg.price().plus(floor.get(leg.to()));
    }

    private void stopAt(int node, Price price) {
        if (node == target) {
            best = price;
        } else if (stops.add(node)) {
            for (Leg leg : legs) {
                if (leg.from() == node
                        && (best == null || price.plus(floorVia(leg)).compareTo(best) < 0)
                        && Collections.disjoint(taken, leg.channels())) {
                    taken.addAll(leg.channels());
                    stopAt(leg.to(), price.plus(leg.price()));
                    leg.channels().forEach(taken::remove);
                }
            }
            stops.remove(node);
        }
    }
}
