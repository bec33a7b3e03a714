package dev.fiberlab.orchestrator.internal.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "500µs, 500000", "2 MS, 2000000", "1.5s, 1500000000", "2m, 120000000000"})
    void parses(String text, long nanos) {
        assertThat(Durations.parseNanos(text)).isEqualTo(nanos);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2", "-1s", "1,5s", "0.5ns", "9000h", "1 week"})
    void refuses(String text) {
        assertThatThrownBy(() -> Durations.parseNanos(text)).isInstanceOf(BadInputException.class);
    }

    @Property(seed = "1", tries = 300)
    void formatIsExact(@ForAll @LongRange(max = 10_000_000_000_000_000L) long nanos) {
        assertThat(Durations.parseNanos(Durations.format(nanos))).isEqualTo(nanos);
    }
}
