package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.pricing.Policy;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GroomingPropertiesTest {
    private static final int REQUESTS = 25;

    @Provide
    Arbitrary<Policy> fixed() {
        return Arbitraries.of(Policy.SP, Policy.LPH, Policy.LVH, Policy.LR);
    }

    @Property(seed = "2", tries = 200)
    void anyRouteIsFeasibleAndNoBetterThanTheBest(@ForAll long seed, @ForAll("fixed") Policy policy) {
        Random random = new Random(seed);
        offerTraffic(
                random,
                RandomNetwork.ANY_CONVERSION,
                policy,
                RandomNetwork.pick(random, List.of(1, 2, 3, Cgsp.UNBOUNDED)),
                false);
    }

    @Property(seed = "3", tries = 200)
    void unboundedSearchIsExactWithoutConversion(@ForAll long seed, @ForAll("fixed") Policy policy) {
        offerTraffic(new Random(seed), List.of(Conversion.NONE), policy, Cgsp.UNBOUNDED, true);
    }

    @Property(seed = "4", tries = 100)
    void anyKIsExactWithFullConversion(@ForAll long seed, @ForAll("fixed") Policy policy, @ForAll boolean unbounded) {
        offerTraffic(new Random(seed), List.of(Conversion.FULL), policy, unbounded ? Cgsp.UNBOUNDED : 1, true);
    }

    /** Checks each answer under arrivals and departures, and that nothing is left when all have departed. */
    private static void offerTraffic(Random random, List<Conversion> conversions, Policy policy, int k, boolean exact) {
        NetworkState state = RandomNetwork.create(random, conversions);
        List<Object> asNew = snapshot(state);
        Cgsp cgsp = new Cgsp(state, policy, k);
        Ciga ciga = new Ciga(state);
        List<Circuit> circuits = new ArrayList<>();
        Set<Integer> oldestFirst = new LinkedHashSet<>();
        int nodeCount = state.topology().nodes().size();
        for (int request = 0; request < REQUESTS; request++) {
            int source = random.nextInt(nodeCount);
            int target = RandomNetwork.other(random, nodeCount, source);
            int rate = RandomNetwork.pick(random, List.of(1, 4, 9, 16));
            List<Integer> withRoom = oldestFirst.stream()
                    .filter(lightpath -> load(circuits, lightpath) + rate <= Sketch.CAPACITY)
                    .toList();
            Price best = ExhaustiveSearch.best(state, policy, withRoom, source, target);
            RouteBuffer route = cgsp.route(source, target, rate);
            if (route == null) {
                boolean gaveUp = cgsp.whyBlocked(source, target, rate) == BlockCause.SEARCH_LIMIT;
                assertThat(gaveUp ? !exact : best == null)
                        .as("blocked for a true cause")
                        .isTrue();
            } else {
                Price price = RouteChecker.check(state, policy, withRoom, route, source, target);
                assertThat(best).as("a route of the exhaustive search").isNotNull();
                assertThat(price).isBetween(best, exact ? best : price);
                Circuit circuit = ciga.provision(route);
                circuits.add(circuit);
                lightpaths(circuit).forEach(oldestFirst::add);
            }
            if (!circuits.isEmpty() && random.nextInt(4) == 0) {
                ciga.release(circuits.remove(random.nextInt(circuits.size())));
                oldestFirst.removeIf(lightpath -> load(circuits, lightpath) == 0);
            }
            assertThat(state.lightpathCount()).isEqualTo(oldestFirst.size());
        }
        circuits.forEach(ciga::release);
        assertThat(snapshot(state)).isEqualTo(asNew);
    }

    private static IntStream lightpaths(Circuit circuit) {
        return IntStream.range(0, circuit.segmentCount()).map(circuit::lightpath);
    }

    private static int load(List<Circuit> circuits, int lightpath) {
        return circuits.stream()
                .filter(circuit -> lightpaths(circuit).anyMatch(used -> used == lightpath))
                .mapToInt(Circuit::rate)
                .sum();
    }

    private static List<Object> snapshot(NetworkState state) {
        return List.of(
                state.lightpathCount(),
                RandomNetwork.channels(state.topology()).stream()
                        .filter(hop -> state.isChannelFree(state.pack(hop)))
                        .toList(),
                IntStream.range(0, state.topology().nodes().size())
                        .mapToObj(node -> List.of(state.freeTransmitters(node), state.freeReceivers(node)))
                        .toList());
    }
}
