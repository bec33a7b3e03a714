package dev.fiberlab.orchestrator.internal.lab.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.host.management.Answer;
import dev.fiberlab.agent.internal.host.management.ElementReport;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClockOffsetsTest {
    private static final long ORIGIN = 777;
    private static final long HOUR = TimeUnit.HOURS.toNanos(1);
    /** All on the way back, which is the worst case for the estimate. */
    private static final long TRIP = TimeUnit.MILLISECONDS.toNanos(50);

    private final long[] aheadNanos = {0, HOUR, -2 * HOUR};

    private ClockOffsets clocks(String... names) {
        List<Answer.Clock> elements = Stream.of(names)
                .map(name -> new Answer.Clock(name, ORIGIN, true))
                .toList();
        return new ClockOffsets("here", elements, element -> {
            long nowNanos = System.nanoTime();
            return new ManagementStreams.Reply(
                    new ElementReport(onElement(element, nowNanos), 0, List.of(), List.of(), elements.get(element)),
                    nowNanos + TRIP);
        });
    }

    private long onElement(int element, long ownNanos) {
        return ownNanos + aheadNanos[element] - ORIGIN;
    }

    @Test
    void oneMachineIsExact() {
        ClockOffsets clocks = clocks("here");
        assertThat(clocks.fromElement(0, onElement(0, 5))).isEqualTo(5);
        assertThat(clocks.errorNanos()).isZero();
    }

    @Test
    void elementsThatShareAForeignClockAgreeExactly() {
        Arrays.fill(aheadNanos, HOUR);
        ClockOffsets clocks = clocks("vm", "vm");
        assertThat(clocks.fromElement(0, 5)).isEqualTo(clocks.fromElement(1, 5));
        assertThat(clocks.errorNanos()).isZero();
    }

    @Test
    void theStatedErrorCoversTheRealOne() {
        ClockOffsets clocks = clocks("here", "a", "b");
        long wrongNanos = clocks.fromElement(1, onElement(1, 0));
        assertThat(wrongNanos).isBetween(TRIP / 4, TRIP);
        assertThat(clocks.errorNanos()).isBetween(Math.max(wrongNanos, TRIP), 2 * TRIP);
        assertThat(clocks.toElement(2, clocks.fromElement(2, 42))).isEqualTo(42);
    }

    @Test
    void driftIsCorrectedAndCounted() {
        ClockOffsets clocks = clocks("here", "a");
        aheadNanos[1] += 10 * TRIP;
        clocks.compare();
        assertThat(Math.abs(clocks.fromElement(1, onElement(1, 0)))).isLessThan(TRIP);
        assertThat(clocks.errorNanos()).isGreaterThan(10 * TRIP);
    }
}
