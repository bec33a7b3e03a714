package dev.fiberlab.orchestrator.internal.study.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EstimateTest {
    /** Residuals -5, 0, 5 give a standard error of 5 / sqrt(3) / 200, and t is 4.3027 for two degrees of freedom. */
    @Test
    void theIntervalIsThatOfARatioOfSums() {
        Estimate estimate = Estimate.ofRatio(new long[] {5, 20, 35}, new long[] {100, 200, 300}, 600);
        assertThat(estimate.value()).isEqualTo(0.1);
        assertThat(estimate.low()).isCloseTo(0.1 - 0.062103, within(1e-6));
        assertThat(estimate.high()).isCloseTo(0.1 + 0.062103, within(1e-6));
    }

    @Test
    void theIntervalStaysWithinZeroAndOneAndIsOpenWhereAllSamplesAgree() {
        long[] wholes = {6, 6};
        assertThat(Estimate.ofRatio(new long[] {0, 6}, wholes, 12)).isEqualTo(new Estimate(0.5, 0, 1));
        assertThat(Estimate.ofRatio(new long[] {0, 0}, wholes, 12)).isEqualTo(new Estimate(0, 0, 0.25));
        assertThat(Estimate.ofRatio(new long[] {3, 3}, wholes, 12)).isEqualTo(new Estimate(0.5, 0.25, 0.75));
        assertThat(Estimate.ofRatio(wholes, wholes, 12)).isEqualTo(new Estimate(1, 0.75, 1));
    }
}
