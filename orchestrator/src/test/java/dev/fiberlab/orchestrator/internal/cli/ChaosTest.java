package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slice of {@code ./benchmark faults}: the seeds that once found a fault, and a few more. */
class ChaosTest {
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            ints = {1, 5, 32, 34, 59, 405, 533, 920, 2587, 4097, 5540, 5549, 12402, 12588, 16156, 16516, 17815, 19978})
    void fiftyFaultsLeaveNoViolationAndNothingStuck(int seed) {
        assertThat(Chaos.findings(Chaos.command(seed))).isEmpty();
    }

    @Test
    void theFirstSeedLeavesNoViolation() {
        fiftyFaultsLeaveNoViolationAndNothingStuck(1);
    }
}
