package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.SimulateCommandTest.figures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedProtectionTest {
    /** Two links of four wavelengths in one duct. */
    private static final String DUCT = """
            defaults: {wavelengths: 4}
            nodes: [{id: A}, {id: B}]
            links: [{id: x, a: A, b: B, km: 1, srlgs: [duct]}, {id: y, a: A, b: B, km: 1, srlgs: [duct]}]
            """;

    @TempDir
    Path folder;

    /** Each connection takes a wavelength of both links, and Erlang B for 4 servers at 2 Erlang is 2/21. */
    @ParameterizedTest
    @ValueSource(strings = {"connection", "lightpath"})
    void dedicatedProtectionHalvesTheServers(String level) throws IOException {
        JsonNode result = figures(
                        simulate("--protection dedicated --disjoint link --recovery-level " + level, "A,B,16,"))
                .get(0);
        assertThat(result.get("request_blocking").asDouble()).isCloseTo(2.0 / 21, within(0.015));
        assertThat(figures(Outcome.of("simulate --json", folder.resolve("report.json")))
                        .get(0))
                .isEqualTo(result);
    }

    @Test
    void aRowKeepsItsOwnProtectionAndIsNeverDowngraded() throws IOException {
        JsonNode result =
                figures(simulate("--protection none", "A,B,1,shared\nA,B,1,")).get(0);
        assertThat(result.get("request_blocking").asDouble()).isCloseTo(0.5, within(0.02));
        assertThat(result.get("by_cause").findValuesAsText("cause")).containsExactly("no_disjoint_route");
        assertThat(figures(Outcome.of("simulate --json", folder.resolve("report.json")))
                        .get(0))
                .isEqualTo(result);
    }

    @Test
    void refusesARowThatTheAlgorithmCannotProtect() throws IOException {
        Outcome outcome = simulate("--algorithm cgsp,ksp-ff", "A,B,1,shared");
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains("d.csv:2: protection: the algorithm ksp-ff cannot give shared protection");
    }

    @Test
    void warnsOfDisjointnessWithNoBackup() throws IOException {
        assertThat(simulate("--disjoint node", "A,B,1,").err()).contains("--disjoint", "has no effect");
    }

    private Outcome simulate(String options, String rows) throws IOException {
        return Outcome.of(
                "simulate --json --load 2 --requests 10000 " + options + " --topology",
                Files.writeString(folder.resolve("net.yaml"), DUCT),
                Path.of("--demands"),
                Files.writeString(folder.resolve("d.csv"), "source,target,rate,protection\n" + rows),
                Path.of("--out"),
                folder);
    }
}
