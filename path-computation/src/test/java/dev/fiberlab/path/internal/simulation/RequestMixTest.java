package dev.fiberlab.path.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RequestMixTest {
    private static final int DRAWS = 400_000;

    private static Map<String, Double> shares(RequestMix mix, Function<RequestMix.Draw, String> key) {
        var random = new SplittableRandom(1);
        var draw = new RequestMix.Draw();
        Map<String, Double> shares = new TreeMap<>();
        for (int i = 0; i < DRAWS; i++) {
            mix.draw(random, draw);
            shares.merge(key.apply(draw), 1.0 / DRAWS, Double::sum);
        }
        return shares;
    }

    private static void assertShares(Map<String, Double> actual, Map<String, Double> expected) {
        assertThat(actual)
                .containsOnlyKeys(expected.keySet())
                .allSatisfy((key, share) -> assertThat(share).isCloseTo(expected.get(key), within(0.003)));
    }

    @Test
    void uniformTrafficFavorsNoPairAndEveryRateOffersTheSameBandwidth() {
        RequestMix mix = RequestMix.uniform(3, List.of(16, 1, 4));
        assertShares(
                shares(mix, draw -> "" + draw.source + draw.target),
                Stream.of("01", "02", "10", "12", "20", "21").collect(Collectors.toMap(pair -> pair, pair -> 1 / 6.0)));
        assertShares(
                shares(mix, draw -> "" + mix.rate(draw.rateIndex)),
                Map.of("1", 16 / 21.0, "4", 4 / 21.0, "16", 1 / 21.0));
    }

    @Test
    void aFlowsSizeIsItsShareOrItsRate() {
        List<RequestMix.Flow> flows = List.of(
                new RequestMix.Flow(0, 1, 1, null),
                new RequestMix.Flow(1, 2, 7, null),
                new RequestMix.Flow(2, 0, 2, null));
        RequestMix listed = RequestMix.listed(flows);
        assertShares(
                shares(listed, draw -> draw.source + "@" + listed.rate(draw.rateIndex)),
                Map.of("0@1", 1 / 3.0, "1@7", 1 / 3.0, "2@2", 1 / 3.0));
        List<RequestMix.Flow> withIdle = Stream.concat(flows.stream(), Stream.of(new RequestMix.Flow(3, 0, 0, null)))
                .toList();
        assertShares(
                shares(RequestMix.weighted(withIdle, List.of(4)), draw -> "" + draw.source),
                Map.of("0", 0.1, "1", 0.7, "2", 0.2));
    }
}
