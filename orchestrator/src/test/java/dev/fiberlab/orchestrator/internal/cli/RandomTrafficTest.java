package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.read;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.lab.scenario.Action;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.TimedAction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The tolerances are about four standard deviations. */
class RandomTrafficTest {
    @Test
    void ratesGoAsOneOverTheRateAndPairsAreUniform() {
        List<ConnectionOrder> orders = read("--connections 42000").initial();
        Map<Integer, Long> byRate =
                orders.stream().collect(Collectors.groupingBy(ConnectionOrder::rate, Collectors.counting()));
        assertThat(byRate).containsOnlyKeys(1, 4, 16);
        byRate.forEach((rate, count) -> assertThat(count).isCloseTo(32_000L / rate, within(350L)));
        assertThat(orders).noneMatch(order -> order.source() == order.target());
        assertThat(orders.stream()
                        .collect(Collectors.groupingBy(
                                order -> List.of(order.source(), order.target()), Collectors.counting()))
                        .values())
                .hasSize(14 * 13)
                .allSatisfy(count -> assertThat(count).isCloseTo(231L, within(61L)));
    }

    @Test
    void defaultRatesAboveTheCapacityAreDropped() {
        assertThat(read("--connections 200 --capacity 4").initial())
                .extracting(ConnectionOrder::rate)
                .containsOnly(1, 4);
    }

    @Test
    void poissonTrafficOffersItsLoad() {
        List<TimedAction> timeline =
                read("--load 50 --holding 2s --duration 800s").timeline();
        long endNanos = TimeUnit.SECONDS.toNanos(800);
        Map<String, Long> arrivals = new HashMap<>();
        List<Long> holdings = new ArrayList<>();
        for (TimedAction timed : timeline) {
            if (timed.action() instanceof Action.Connect connect) {
                assertThat(arrivals.put(connect.order().id(), timed.atNanos())).isNull();
            } else {
                holdings.add(
                        timed.atNanos() - requireNonNull(arrivals.remove(((Action.Disconnect) timed.action()).id())));
            }
        }
        assertThat(timeline).extracting(TimedAction::atNanos).isSorted().allMatch(nanos -> nanos < endNanos);
        assertThat(holdings.size() + arrivals.size()).isCloseTo(20_000, within(570));
        assertThat(arrivals.size()).as("still up at the end").isCloseTo(50, within(28));
        assertThat(holdings.stream()
                        .mapToDouble(nanos -> (double) nanos / endNanos)
                        .sum())
                .isCloseTo(50, within(2.0));
        assertThat(holdings.stream().filter(nanos -> nanos > 2_000_000_000).count() / (double) holdings.size())
                .isCloseTo(1 / Math.E, within(0.014));
    }

    @Test
    void theSeedDecidesAndTheStreamsAreSeparate() {
        Scenario both = read("--connections 20 --load 5");
        assertThat(both.initial())
                .isEqualTo(read("--connections 20").initial())
                .isNotEqualTo(read("--connections 20 --seed 2").initial());
        assertThat(times(both)).isEqualTo(times(read("--load 5"))).isNotEqualTo(times(read("--load 5 --seed 2")));
    }

    private static List<Long> times(Scenario scenario) {
        return scenario.timeline().stream().map(TimedAction::atNanos).toList();
    }
}
