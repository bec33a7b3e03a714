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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** C has no link, so the blocking is the fraction of the requests that go to it. */
class SimulatedDemandsTest {
    private static final String HEADER = "source,target,rate\n";

    @TempDir
    Path folder;

    @Test
    void withoutRatesEachRowIsAKindOfRequest() throws IOException {
        JsonNode result =
                figures(simulate("", HEADER + "A,B,2\nB,A,2\nA,B,2\nA,C,6")).get(0);
        assertThat(result.get("by_rate").findValuesAsText("rate")).containsExactly("2", "6");
        assertThat(result.get("request_blocking").asDouble()).isCloseTo(0.25, within(0.01));
        assertThat(result.get("bandwidth_blocking").asDouble()).isCloseTo(0.5, within(0.02));
        assertThat(result.get("by_cause").findValuesAsText("cause")).containsExactly("no_fiber_route");
        assertThat(figures(Outcome.of("simulate --json", folder.resolve("report.json")))
                        .get(0))
                .isEqualTo(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "A,A,0\nA,B,900\nB,C,0\nA,C,100",
                HEADER + "A,B,1.71e308\nA,C,1.9e307",
                "source;target;rate\nA;B;0,900\nA;C;0,1",
                "?SNDlib native format\nDEMANDS (\n d1 ( A B ) 1 22.5 UNLIMITED\n d2 ( A C ) 1 2.5 UNLIMITED\n d3 ( C C ) 1 7 UNLIMITED\n)"
            })
    void withRatesTheColumnIsAShare(String demands) throws IOException {
        JsonNode result = figures(simulate(demands.startsWith("?") ? "" : "--rates 1,4,16 ", demands))
                .get(0);
        assertThat(result.get("by_rate").findValuesAsText("rate")).containsExactly("1", "4", "16");
        assertThat(result.get("request_blocking").asDouble()).isCloseTo(0.1, within(0.01));
        assertThat(figures(Outcome.of("simulate --json", folder.resolve("report.json")))
                        .get(0))
                .isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``           | A,B,17      | d.csv:2: rate: expected a whole number from 1 to 16
            ``           | A,B,0.5     | with --rates, this column is only the pair's share
            `--rates 1 ` | A,B,-1      | d.csv:2: rate: expected a share of 0 or more
            `--rates 1 ` | A,B,"1,250" | d.csv:2: rate: expected a number such as 1250.5
            `--rates 1 ` | A,B,0       | d.csv: there is no demand above 0
            `--rates 1 ` | A,A,1       | d.csv:2: the source and the target are both 'A'
            ``           | A,D,1       | d.csv:2: target: unknown node 'D'
            """)
    void refuses(String options, String row, String message) throws IOException {
        Outcome outcome = simulate(options, HEADER + row);
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains(message);
    }

    private Outcome simulate(String options, String demands) throws IOException {
        Path network = Files.writeString(
                folder.resolve("net.yaml"), "nodes: [{id: A}, {id: B}, {id: C}]\nlinks: [{a: A, b: B, km: 1}]");
        return Outcome.of(
                "simulate --json --load 2 --requests 20000 " + options + "--topology",
                network,
                Path.of("--demands"),
                Files.writeString(folder.resolve("d.csv"), demands),
                Path.of("--out"),
                folder);
    }
}
