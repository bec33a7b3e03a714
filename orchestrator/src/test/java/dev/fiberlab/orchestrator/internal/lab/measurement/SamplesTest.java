package dev.fiberlab.orchestrator.internal.lab.measurement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
    @ParameterizedTest
    @CsvSource({"1,1,1", "2,1,2", "3,2,3", "100,50,99", "101,51,100", "1000,500,990"})
    void percentilesAreSamplesByNearestRank(int count, long p50, long p99) {
        var samples = new Samples();
        IntStream.range(0, count).forEach(i -> samples.add(count - i));
        assertThat(List.of(samples.percentile(50), samples.percentile(99), samples.percentile(100)))
                .containsExactly(p50, p99, (long) count);
    }
}
