package dev.fiberlab.path.internal.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pricing.Policy;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
    private static RouteSearch search(
            NetworkState state, Algorithm algorithm, SearchLimits limits, WavelengthAssignment assignment) {
        return new Engine(algorithm, Policy.SP, limits, assignment)
                .prepare(state.topology())
                .newSearch(state, new SplittableRandom(1));
    }

    /** From 0 to 1 the wavelengths 1, 3, 64 and 70 are free. Elsewhere 64 is taken twice, and all others but 3 once. */
    private static NetworkState unevenlyUsed() {
        NetworkState state =
                new Sketch(3, 80).link(0, 1, 1, 1, 3, 64, 70).link(1, 2, 1, 3).state();
        Preset.setChannelFree(state, 3, 0, 64, false);
        return state;
    }

    @ParameterizedTest
    @CsvSource({"FIRST_FIT,1", "LAST_FIT,70", "MOST_USED,64", "LEAST_USED,3"})
    void eachAssignmentPicksItsWavelengthUnderEveryAlgorithm(WavelengthAssignment assignment, int wavelength) {
        for (Algorithm algorithm : Algorithm.values()) {
            assertThat(Sketch.wavelengths(search(unevenlyUsed(), algorithm, SearchLimits.of(3), assignment)
                            .route(0, 1, 1)
                            .hops(0)))
                    .containsExactly(wavelength);
        }
    }

    @Test
    void randomAssignmentIsEven() {
        RouteSearch search = search(unevenlyUsed(), Algorithm.CGSP, SearchLimits.of(3), WavelengthAssignment.RANDOM);
        Map<Integer, Long> counts = IntStream.range(0, 4000)
                .mapToObj(i -> search.route(0, 1, 1).hops(0).get(0).wavelength())
                .collect(Collectors.groupingBy(wavelength -> wavelength, Collectors.counting()));
        assertThat(counts)
                .containsOnlyKeys(1, 3, 64, 70)
                .allSatisfy((wavelength, count) -> assertThat(count).isBetween(900L, 1100L));
    }

    @Test
    void withoutPruningADominatedPathTakesOneOfTheKPlaces() {
        NetworkState state = new Sketch(3, 2)
                .transit(1)
                .link(0, 1, 1, 0)
                .link(0, 1, 2, 0)
                .link(0, 1, 3, 1)
                .link(1, 2, 1, 1)
                .state();
        assertThat(search(state, Algorithm.CGSP, new SearchLimits(2, true, true), WavelengthAssignment.FIRST_FIT)
                        .route(0, 2, 1))
                .isNotNull();
        assertThat(search(state, Algorithm.CGSP, new SearchLimits(2, false, true), WavelengthAssignment.FIRST_FIT)
                        .route(0, 2, 1))
                .isNull();
        assertThat(search(state, Algorithm.CGSP, new SearchLimits(3, false, true), WavelengthAssignment.FIRST_FIT)
                        .route(0, 2, 1))
                .isNotNull();
    }

    @Test
    void withoutRegenerationOnlyALitLightpathCanBeFollowedByANewOne() {
        NetworkState state = new Sketch(3, 2).link(0, 1, 1, 0).link(1, 2, 1, 1).state();
        RouteSearch literal =
                search(state, Algorithm.CGSP, new SearchLimits(3, true, false), WavelengthAssignment.FIRST_FIT);
        assertThat(literal.route(0, 2, 1)).isNull();
        int lit = Sketch.lit(state, 16, 0, 0);
        assertThat(Sketch.lightpaths(literal.route(0, 2, 1))).containsExactly(lit, RouteSegment.NEW);
    }

    @Test
    void kspTriesKPathsByHopsAndThenKm() {
        NetworkState state = new Sketch(4, 1)
                .link(0, 1, 900)
                .link(0, 1, 800)
                .link(0, 2, 2)
                .link(2, 1, 2)
                .link(0, 3, 1)
                .link(3, 1, 1)
                .state();
        RouteSearch ksp = search(state, Algorithm.KSP_FF, SearchLimits.of(3), WavelengthAssignment.FIRST_FIT);
        Ledger ledger = Preset.ledgerOn(state);
        var ciga = new Ciga(ledger, true);
        for (List<Integer> arcs : List.of(List.of(2), List.of(0), List.of(8, 10))) {
            RouteBuffer route = ksp.route(0, 1, 12);
            assertThat(Sketch.arcs(state, route.hops(0))).isEqualTo(arcs);
            ciga.provision(0, route);
        }
        assertThat(ksp.route(0, 1, 12)).isNull();
        assertThat(ksp.whyBlocked(0, 1, 12)).isEqualTo(BlockCause.NO_WAVELENGTH);
        assertThat(Sketch.arcs(state, ksp.route(0, 1, 4).hops(0)))
                .as("groomed onto the oldest")
                .containsExactly(2);
    }

    @Test
    void balancedGoesAroundALinkThatIsNearlyFullButNotOneThatIsHalfFull() {
        for (int free : List.of(1, 8)) {
            NetworkState state = new Sketch(3, 16)
                    .link(0, 1, 1, IntStream.range(0, free).boxed().toArray(Integer[]::new))
                    .link(0, 2, 1)
                    .link(2, 1, 1)
                    .state();
            assertThat(new Cgsp(state, Policy.BALANCED, 3).route(0, 1, 16).hops(0))
                    .hasSize(free == 1 ? 2 : 1);
        }
    }
}
