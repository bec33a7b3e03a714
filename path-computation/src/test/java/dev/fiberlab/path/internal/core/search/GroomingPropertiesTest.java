package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Conversion;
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
import net.jqwik.api.Tag;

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

    @Tag("slow")
    @Property(seed = "3", tries = 200)
    void unboundedSearchIsExactWithoutConversion(@ForAll long seed, @ForAll("fixed") Policy policy) {
        offerTraffic(new Random(seed), List.of(Conversion.NONE), policy, Cgsp.UNBOUNDED, true);
    }

    @Tag("slow")
    @Property(seed = "4", tries = 100)
    void anyKIsExactWithFullConversion(@ForAll long seed, @ForAll("fixed") Policy policy, @ForAll boolean unbounded) {
        offerTraffic(new Random(seed), List.of(Conversion.FULL), policy, unbounded ? Cgsp.UNBOUNDED : 1, true);
    }

    /** Checks each answer under arrivals and departures, and that nothing is left when all have departed. */
    private static void offerTraffic(Random random, List<Conversion> conversions, Policy policy, int k, boolean exact) {
        NetworkState state = RandomNetwork.create(random, conversions);
        List<Object> asNew = snapshot(state);
        Cgsp cgsp = new Cgsp(state, policy, k);
        Ledger ledger = Preset.ledgerOn(state);
        var ciga = new Ciga(ledger, true);
        List<Reservation> reservations = new ArrayList<>();
        Set<Integer> oldestFirst = new LinkedHashSet<>();
        int nodeCount = state.topology().nodes().size();
        for (int request = 0; request < REQUESTS; request++) {
            int source = random.nextInt(nodeCount);
            int target = RandomNetwork.other(random, nodeCount, source);
            int rate = RandomNetwork.pick(random, List.of(1, 4, 9, 16));
            List<Integer> withRoom = oldestFirst.stream()
                    .filter(lightpath -> load(reservations, lightpath) + rate <= Sketch.CAPACITY)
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
                Reservation reservation = ciga.provision(0, route);
                reservations.add(reservation);
                lightpaths(reservation).forEach(oldestFirst::add);
            }
            if (!reservations.isEmpty() && random.nextInt(4) == 0) {
                ledger.release(reservations.remove(random.nextInt(reservations.size())));
                oldestFirst.removeIf(lightpath -> load(reservations, lightpath) == 0);
            }
            assertThat(state.lightpathCount()).isEqualTo(oldestFirst.size());
        }
        reservations.forEach(ledger::release);
        assertThat(snapshot(state)).isEqualTo(asNew);
    }

    private static IntStream lightpaths(Reservation reservation) {
        return reservation.chain().stream().mapToInt(LightpathAccount::handle);
    }

    private static int load(List<Reservation> reservations, int lightpath) {
        return reservations.stream()
                .filter(reservation -> lightpaths(reservation).anyMatch(used -> used == lightpath))
                .mapToInt(Reservation::units)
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
