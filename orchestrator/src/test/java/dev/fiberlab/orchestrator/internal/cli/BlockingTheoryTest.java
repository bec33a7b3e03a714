package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator against figures that were not made with it. */
class BlockingTheoryTest {
    private static final String EIGHT_SERVERS = "simulate --json --wavelengths 8 --rates 16 --load 10 ";

    @TempDir
    Path folder;

    private Path pair;

    @BeforeEach
    void writeNetwork() throws IOException {
        pair = Files.writeString(
                folder.resolve("pair.yaml"), "nodes: [{id: A}, {id: B}]\nlinks: [{a: A, b: B, km: 1}]");
    }

    /** Each direction has its own fiber, and gets half of the load. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "--wavelengths 8 --rates 16 --load 10, 8, 5",
        "--wavelengths 8 --rates 16 --load 10 --algorithm layered, 8, 5",
        "--wavelengths 2 --capacity 4 --rates 1 --load 12 --algorithm cgsp, 8, 6",
        "--transceivers 3 --rates 16 --load 4 --algorithm ksp-ff, 3, 2"
    })
    void oneLinkMatchesErlangB(String options, int servers, double erlang) {
        JsonNode result = Outcome.of("simulate --json --requests 2e5 " + options + " --topology", pair)
                .json()
                .at("/results/0");
        double expected = erlangB(servers, erlang);
        assertThat(result.get("request_blocking").asDouble()).isCloseTo(expected, within(0.05 * expected));
        assertThat(result.get("bandwidth_blocking")).isEqualTo(result.get("request_blocking"));
    }

    @Test
    void eightWavelengthsAreEightServers() {
        oneLinkMatchesErlangB("--wavelengths 8 --rates 16 --load 10", 8, 5);
    }

    /** Of 200 true 95% intervals, from 181 to 198 cover, in all but one case in 300. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"--replications 4 --warm-up 200", "--replications 1"})
    void theIntervalCoversErlangBForMostSeeds(String split) {
        double expected = erlangB(8, 5);
        long covered = IntStream.range(0, 200)
                .mapToObj(seed -> Outcome.of(
                                EIGHT_SERVERS + split + " --requests 6000 --seed " + seed + " --topology", pair)
                        .json()
                        .at("/results/0/request_blocking_ci"))
                .filter(ci -> ci.get(0).asDouble() <= expected
                        && expected <= ci.get(1).asDouble())
                .count();
        assertThat(covered).isBetween(181L, 198L);
    }

    /** Three unseen requests of rate 192 would be about 3% of the 20,000 units that 10,000 requests offer. */
    @Test
    void theBandwidthIntervalAllowsForUnseenLossesOfTheLargestRate() {
        JsonNode result = Outcome.of(
                        "simulate --json --capacity 192 --rates 1,192 --load 1 --requests 1e4 --topology", pair)
                .json()
                .at("/results/0");
        assertThat(result.get("blocked").asLong()).isZero();
        assertThat(result.at("/request_blocking_ci/1").asDouble()).isEqualTo(0.0003);
        assertThat(result.at("/bandwidth_blocking_ci/1").asDouble()).isCloseTo(0.03, within(0.008));
    }

    /** From other simulators. Those of ksp-ff agree within 0.04 points, and ties move those of cgsp by a tenth. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "--algorithm ksp-ff --rates 16 --transceivers unlimited --load 150, 0.0133, 0.0004",
        "--policy lr --load 800, 0.024, 0.0024",
        "--policy lr --no-regeneration --load 800, 0.078, 0.0078",
        "--policy lph --load 1000, 0.030, 0.003"
    })
    void nsfnetMatchesTheReferenceFigures(String options, double expected, double spread) {
        JsonNode result = Outcome.of("simulate --json " + options).json().at("/results/0");
        double measured = result.get("bandwidth_blocking").asDouble();
        double ownError = result.at("/bandwidth_blocking_ci/1").asDouble() - measured;
        assertThat(ownError).isLessThan(0.15 * expected);
        assertThat(measured).isCloseTo(expected, within(spread + ownError));
    }

    private static double erlangB(int servers, double erlang) {
        double blocking = 1;
        for (int n = 1; n <= servers; n++) {
            blocking = erlang * blocking / (n + erlang * blocking);
        }
        return blocking;
    }
}
