package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Every algorithm, policy and assignment, under arrivals and departures on small random networks. */
class EnginePropertiesTest {
    private interface Check {
        void answer(int source, int target, int rate, RouteBuffer route);
    }

    @Tag("slow")
    @Property(seed = "5", tries = 600)
    void everyRouteIsFeasible(
            @ForAll long seed,
            @ForAll Algorithm algorithm,
            @ForAll Policy policy,
            @ForAll WavelengthAssignment assignment,
            @ForAll boolean pruning,
            @ForAll boolean regeneration) {
        var random = new Random(seed);
        NetworkState state = algorithm == Algorithm.LAYERED
                ? RandomNetwork.narrow(random, RandomNetwork.ANY_CONVERSION)
                : RandomNetwork.create(random, RandomNetwork.ANY_CONVERSION);
        var engine = new Engine(
                algorithm, policy, new SearchLimits(1 + random.nextInt(4), pruning, regeneration), assignment);
        offerTraffic(
                state,
                engine.prepare(state.topology()).newSearch(state, random),
                random,
                (source, target, rate, route) -> {
                    if (route != null) {
                        RouteChecker.checkFeasible(state, route, source, target);
                        if (algorithm == Algorithm.CGSP && !regeneration) {
                            assertThat(physicalVertices(route)).doesNotHaveDuplicates();
                        }
                    }
                });
    }

    /** Dijkstra on the layered graph has no floors, so this also shows that no floor is too high. */
    @Property(seed = "6", tries = 300)
    void unboundedCgspRanksAsTheLayeredGraphDoes(@ForAll long seed, @ForAll Policy policy, @ForAll boolean converters) {
        var random = new Random(seed);
        NetworkState state = RandomNetwork.narrow(random, List.of(converters ? Conversion.FULL : Conversion.NONE));
        var layered = new LayeredSearch(state, policy, WavelengthChoice.FIRST_FIT);
        offerTraffic(
                state,
                new Cgsp(state, policy, Cgsp.UNBOUNDED),
                random,
                (source, target, rate, route) -> assertThat(price(state, policy, route))
                        .isEqualTo(price(state, policy, layered.route(source, target, rate))));
    }

    private static void offerTraffic(NetworkState state, RouteSearch search, Random random, Check check) {
        Ledger ledger = Preset.ledgerOn(state);
        var ciga = new Ciga(ledger, true);
        List<Reservation> reservations = new ArrayList<>();
        for (int request = 0; request < 40; request++) {
            int source = random.nextInt(state.nodeCount());
            int target = RandomNetwork.other(random, state.nodeCount(), source);
            int rate = RandomNetwork.pick(random, List.of(1, 4, 9, 16));
            RouteBuffer route = search.route(source, target, rate);
            check.answer(source, target, rate, route);
            if (route != null) {
                reservations.add(ciga.provision(0, route));
            }
            if (!reservations.isEmpty() && random.nextInt(3) == 0) {
                ledger.release(reservations.remove(random.nextInt(reservations.size())));
            }
        }
    }

    private static List<Integer> physicalVertices(RouteBuffer route) {
        return IntStream.range(0, route.segmentCount())
                .filter(segment -> route.lightpath(segment) == RouteSegment.NEW)
                .mapToObj(route::hops)
                .flatMap(hops -> Stream.concat(
                        Stream.of(hops.get(0).from()), hops.stream().map(Hop::to)))
                .toList();
    }

    private static Price price(NetworkState state, Policy policy, RouteBuffer route) {
        if (route == null) {
            return null;
        }
        Weights weights = policy.weights(state);
        weights.beginRequest(route.rate());
        Price price = Price.ZERO;
        for (int segment = 0; segment < route.segmentCount(); segment++) {
            List<Hop> hops = route.hops(segment);
            boolean isNew = route.lightpath(segment) == RouteSegment.NEW;
            long cost = isNew
                    ? weights.transmitter(hops.get(0).from())
                            + hops.stream()
                                    .mapToLong(
                                            hop -> weights.arc(state.topology().arc(hop)))
                                    .sum()
                            + weights.receiver(hops.get(hops.size() - 1).to())
                    : weights.lightpath(route.lightpath(segment));
            price = price.plus(new Price(cost, isNew ? 1 : 0, hops.size()));
        }
        return price;
    }
}
