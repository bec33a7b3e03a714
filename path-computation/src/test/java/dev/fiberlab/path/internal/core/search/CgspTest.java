package dev.fiberlab.path.internal.core.search;

import static dev.fiberlab.path.internal.core.search.Sketch.arcs;
import static dev.fiberlab.path.internal.core.search.Sketch.lightpaths;
import static dev.fiberlab.path.internal.core.search.Sketch.lit;
import static dev.fiberlab.path.internal.core.search.Sketch.wavelengths;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Preset;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.pricing.Policy;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgspTest {
    private static RouteBuffer route(NetworkState state, Policy policy, int source, int target) {
        return new Cgsp(state, policy, 3).route(source, target, 4);
    }

    /** The converter and the answer are the paper's, which counts wavelengths from 1. */
    @Test
    void figure5ShiftsOneWavelengthAtTheLimitedRangeConverter() {
        NetworkState state = new Sketch(5, 4)
                .node(2, new Conversion(1), 0)
                .transit(1, 3)
                .link(0, 1, 1, 0, 1, 3)
                .link(1, 2, 1, 2, 3)
                .link(2, 3, 1, 0, 1, 2)
                .link(3, 4, 1, 0, 2, 3)
                .state();
        assertThat(wavelengths(route(state, Policy.LR, 0, 4).hops(0))).containsExactly(3, 3, 2, 2);
    }

    /** The shortest path to node 1 cannot go on, and it dominates the second, so the third takes the second place. */
    @Test
    void figure7NeedsASecondPathThatIsNotDominated() {
        NetworkState state = new Sketch(3, 4)
                .transit(1)
                .link(0, 1, 5, 0, 2)
                .link(0, 1, 6, 2)
                .link(0, 1, 7, 1, 2)
                .link(1, 2, 1, 1, 3)
                .state();
        Cgsp onePath = new Cgsp(state, Policy.SP, 1);
        assertThat(onePath.route(0, 2, 1)).isNull();
        assertThat(onePath.whyBlocked(0, 2, 1)).isEqualTo(BlockCause.SEARCH_LIMIT);
        RouteBuffer route = new Cgsp(state, Policy.SP, 2).route(0, 2, 1);
        assertThat(route.hops(0))
                .containsExactly(state.topology().hop(4, 0, 1), state.topology().hop(6, 0, 1));
        assertThat(route.cost()).isEqualTo(8_000);
    }

    @Test
    void aCheaperPathFoundLaterTakesThePlaceOfTheDearest() {
        NetworkState state = new Sketch(3, 3)
                .transit(1)
                .link(0, 1, 7, 2)
                .link(0, 1, 6, 1)
                .link(0, 1, 5, 0)
                .link(1, 2, 1, 2)
                .state();
        assertThat(new Cgsp(state, Policy.SP, 2).route(0, 2, 1)).isNull();
        assertThat(new Cgsp(state, Policy.SP, 3).route(0, 2, 1).cost()).isEqualTo(8_000);
    }

    @ParameterizedTest
    @CsvSource({"0, 1023, 1024", "63, 64, 1", "64, 63, 1", "900, 200, 700", "5, 133, 128"})
    void aConverterReachesExactlyAsFarAsItsRange(int in, int out, int range) {
        Sketch line = new Sketch(3, 1024).link(0, 1, 1, in).link(1, 2, 1, out);
        assertThat(wavelengths(route(line.node(1, new Conversion(range), 0).state(), Policy.LR, 0, 2)
                        .hops(0)))
                .containsExactly(in, out);
        assertThat(route(line.node(1, new Conversion(Math.abs(in - out) - 1), 0).state(), Policy.LR, 0, 2))
                .isNull();
    }

    @Test
    void regeneratesWhereWavelengthsDoNotLineUpEvenWithOneLabel() {
        NetworkState state = new Sketch(3, 2)
                .node(1, Conversion.NONE, 1)
                .link(0, 1, 1, 0)
                .link(1, 2, 1, 1)
                .state();
        RouteBuffer route = new Cgsp(state, Policy.LR, 1).route(0, 2, 1);
        assertThat(lightpaths(route)).containsExactly(RouteSegment.NEW, RouteSegment.NEW);
        assertThat(route.hops(1)).containsExactly(state.topology().hop(2, 0, 1));
    }

    @Test
    void aLightpathNeverDoublesBackFromAConverterButANewOneMay() {
        Sketch spur = new Sketch(4, 2).transit(1).link(0, 1, 1, 0).link(1, 2, 1).link(1, 3, 1, 1);
        assertThat(route(spur.node(2, Conversion.FULL, 0).state(), Policy.LR, 0, 3))
                .isNull();
        NetworkState state = spur.node(2, Conversion.FULL, 1).state();
        RouteBuffer route = route(state, Policy.LR, 0, 3);
        assertThat(arcs(state, route.hops(0))).containsExactly(0, 2);
        assertThat(arcs(state, route.hops(1))).containsExactly(3, 4);
    }

    /** The only way is 0-1-2-3-4, and on from 4 by 2-3-1-5, so both lightpaths need the link from 2 to 3. */
    @Test
    void twoNewLightpathsNeverShareAChannel() {
        NetworkState state = new Sketch(6, 2)
                .transit(1, 2)
                .node(3, Conversion.FULL, 0)
                .bundle(0, 1, 1, 1, 1, true)
                .bundle(1, 2, 1, 1, 1, true)
                .bundle(2, 3, 1, 1, 1, true)
                .bundle(3, 4, 1, 1, 1, true)
                .bundle(4, 2, 1, 1, 1, true)
                .bundle(3, 1, 1, 2, 1, true)
                .link(1, 5, 1, 1)
                .state();
        assertThat(new Cgsp(state, Policy.LR, Cgsp.UNBOUNDED).route(0, 5, 1)).isNull();
    }

    @Test
    void groomsOverLitAndNewLightpathsThatHaveRoom() {
        NetworkState state = new Sketch(4, 2)
                .link(0, 1, 1)
                .link(1, 2, 1)
                .link(2, 3, 1, 0)
                .node(0, Conversion.NONE, 0)
                .state();
        lit(state, 3, 0, 0);
        int first = lit(state, 4, 1, 0);
        int last = lit(state, 9, 0, 4);
        RouteBuffer route = route(state, Policy.LR, 0, 3);
        assertThat(lightpaths(route)).containsExactly(first, RouteSegment.NEW, last);
        assertThat(route.cost()).isEqualTo(6);
    }

    @Test
    void firstFitTriesEveryFiberBeforeTheNextWavelength() {
        NetworkState state = new Sketch(2, 2).bundle(0, 1, 1, 2, 64, false).state();
        IntStream.range(0, 63).forEach(fiber -> Preset.setChannelFree(state, 0, fiber, 0, false));
        assertThat(route(state, Policy.LR, 0, 1).hops(0))
                .containsExactly(state.topology().hop(0, 63, 0));
        Preset.setChannelFree(state, 0, 63, 0, false);
        assertThat(route(state, Policy.LR, 0, 1).hops(0))
                .containsExactly(state.topology().hop(0, 0, 1));
    }

    @Test
    void avoidsDownArcsAndTheWrongWayOfAOneWayLink() {
        NetworkState state = new Sketch(2, 2)
                .bundle(1, 0, 1, 2, 1, true)
                .link(0, 1, 2)
                .link(0, 1, 3)
                .state();
        Preset.setArcUp(state, 2, false);
        assertThat(arcs(state, route(state, Policy.SP, 0, 1).hops(0))).containsExactly(4);
        assertThat(arcs(state, route(state, Policy.SP, 1, 0).hops(0))).containsExactly(0);
    }

    /** From 0 to 1: four short fibers, two that need regeneration, or three without. */
    @ParameterizedTest
    @CsvSource({"SP, 4000, 0", "LPH, 2, 8", "LVH, 1, 12", "LR, 4, 12"})
    void eachPolicyHasItsOwnBestRoute(Policy policy, long cost, int firstArc) {
        NetworkState state = new Sketch(8, 2)
                .link(0, 2, 1)
                .link(2, 3, 1)
                .link(3, 4, 1)
                .link(4, 1, 1)
                .link(0, 5, 9, 0)
                .link(5, 1, 9, 1)
                .link(0, 6, 9)
                .link(6, 7, 9)
                .link(7, 1, 9)
                .state();
        RouteBuffer route = route(state, policy, 0, 1);
        assertThat(route.cost()).isEqualTo(cost);
        assertThat(state.topology().arc(route.hops(0).get(0))).isEqualTo(firstArc);
    }

    @Test
    void tiesGoToFewerNewLightpathsThenFewerFibersThenTheOldest() {
        NetworkState state =
                new Sketch(3, 4).link(0, 1, 0.3).link(0, 2, 0.1).link(2, 1, 0.2).state();
        int removed = lit(state, 0, 0, 0);
        int twoFibers = lit(state, 8, 0, 2, 4);
        assertThat(lightpaths(route(state, Policy.SP, 0, 1))).containsExactly(twoFibers);
        int older = lit(state, 8, 1, 0);
        Preset.removeLightpath(state, removed);
        int younger = lit(state, 8, 2, 0);
        assertThat(younger).isLessThan(older);
        assertThat(lightpaths(route(state, Policy.SP, 0, 1))).containsExactly(older);
    }

    /** Either route needs one new lightpath and two fibers, but this one lights a single channel. */
    @Test
    void aTransmitterDisplacesEquallyGoodArrivingLight() {
        NetworkState state = new Sketch(3, 2).link(0, 1, 1).link(1, 2, 1).state();
        int first = lit(state, 8, 0, 0);
        assertThat(lightpaths(route(state, Policy.LPH, 0, 2))).containsExactly(first, RouteSegment.NEW);
    }

    /** Letting age decide here would chop traffic into short lightpaths, which use up the transceivers. */
    @Test
    void ageDoesNotDrawARouteOffADirectLightpath() {
        NetworkState state = new Sketch(3, 2).link(0, 1, 1).link(1, 2, 1).state();
        lit(state, 8, 0, 0);
        lit(state, 8, 0, 2);
        int direct = lit(state, 8, 1, 0, 2);
        assertThat(lightpaths(route(state, Policy.LPH, 0, 2))).containsExactly(direct);
    }

    @Test
    void rejectsSenselessRequests() {
        NetworkState state = new Sketch(2, 1).state();
        Cgsp cgsp = new Cgsp(state, Policy.LR, 1);
        assertThatThrownBy(() -> cgsp.route(1, 1, 1)).hasMessageContaining("must differ");
        assertThatThrownBy(() -> cgsp.route(0, 2, 1)).hasMessageContaining("network of 2 nodes");
        assertThatThrownBy(() -> cgsp.route(0, 1, 0)).hasMessageContaining("rate must be at least 1");
        assertThatThrownBy(() -> new Cgsp(state, Policy.LR, 0)).hasMessageContaining("k must be at least 1");
    }
}
