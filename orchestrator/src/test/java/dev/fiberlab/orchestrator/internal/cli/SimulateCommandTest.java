package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
    private static final String SMALL = "simulate --wavelengths 2 --load 60 --requests 5003 ";

    @TempDir
    Path folder;

    @Test
    void figuresDependOnTheSeedAndNotOnThreads() {
        String sweep = SMALL + "--json --algorithm cgsp,ksp-ff --assignment random,first-fit ";
        JsonNode figures = figures(Outcome.of(sweep + "--threads 1"));
        assertThat(figures(Outcome.of(sweep + "--threads 3"))).isEqualTo(figures);
        assertThat(figures(Outcome.of(sweep + "--seed 2"))).isNotEqualTo(figures);
        assertThat(figures(Outcome.of(SMALL + "--json --algorithm ksp-ff")).get(0))
                .isEqualTo(figures.get(3));
    }

    @Tag("slow")
    @Test
    void aSweepRepeatsNoPointAndGivesAllTheSameTraffic() {
        Outcome outcome = Outcome.of(SMALL + "--json --algorithm cgsp,layered,ksp-ff --policy sp,lph,SP -k 1,2");
        List<JsonNode> results = figures(outcome).valueStream().toList();
        assertThat(results)
                .map(result -> result.get("algorithm").asText() + " "
                        + result.get("policy").asText() + " " + result.get("k") + " " + result.get("pruning"))
                .containsExactly(
                        "cgsp sp 1 true",
                        "cgsp sp 2 true",
                        "cgsp lph 1 true",
                        "cgsp lph 2 true",
                        "layered sp null null",
                        "layered lph null null",
                        "ksp-ff null 1 null",
                        "ksp-ff null 2 null");
        assertThat(results.stream()
                        .map(result -> result.get("by_rate").findValues("requests"))
                        .distinct())
                .hasSize(1);
        assertThat(outcome.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void thePartsAddUp(int replications) {
        JsonNode result = figures(Outcome.of(SMALL + "--json --replications " + replications))
                .get(0);
        assertThat(result.get("requests").asLong()).isEqualTo(5003);
        assertThat(result.get("warm_up").asLong()).isEqualTo(replications == 1 ? 5003 : 1800);
        assertThat(sum(result, "by_rate", "requests")).isEqualTo(5003);
        assertThat(sum(result, "by_rate", "blocked"))
                .isPositive()
                .isEqualTo(result.get("blocked").asDouble());
        assertThat(sum(result, "by_cause", "blocked"))
                .isEqualTo(result.get("blocked").asDouble());
        assertThat(sum(result, "by_cause", "bandwidth_blocking"))
                .isCloseTo(result.get("bandwidth_blocking").asDouble(), within(1e-12));
    }

    @Test
    void noBlockingStillHasAnUpperBound() {
        JsonNode result =
                figures(Outcome.of("simulate --json --load 1 --requests 1000")).get(0);
        assertThat(result.get("request_blocking_ci")).hasToString("[0.0,0.003]");
        assertThat(result.get("by_cause")).isEmpty();
    }

    @Test
    void loadsComeFromRangesOrSuitTheNetwork() {
        assertThat(figures(Outcome.of("simulate --json --requests 3 --load 0.1:0.3:0.1,5,0.2"))
                        .findValuesAsText("load"))
                .containsExactly("0.1", "0.2", "0.3", "5.0");
        assertThat(Outcome.of("simulate --requests 2 --warm-up 0").out())
                .contains("800, 900, 1000 Erlang, picked to suit");
        assertThat(Outcome.of("simulate --requests 2 --warm-up 0 --transceivers 6 --json")
                        .err())
                .contains("216, 243, 270 Erlang");
    }

    @Test
    void theFilesHoldTheReportAndItRunsAgain() throws IOException {
        Outcome first =
                Outcome.of(SMALL + "--json --topology eon --seed 5 --algorithm ksp-ff --policy sp --out", folder);
        assertThat(first.err()).isEqualTo("fiberlab: warning: --policy: has no effect on the algorithm ksp-ff\n");
        assertThat(folder.resolve("report.json")).hasContent(first.out());
        JsonNode result = first.json().at("/results/0");
        assertThat(Files.readAllLines(folder.resolve("results.csv")).get(1))
                .startsWith("60,ksp-ff,,3,,,first-fit,5003," + result.get("blocked") + ","
                        + result.get("request_blocking") + "," + result.at("/request_blocking_ci/0") + ","
                        + result.at("/request_blocking_ci/1") + ",");
        assertThat(Files.readAllLines(folder.resolve("by_rate.csv"))).hasSize(4);
        assertThat(Files.readAllLines(folder.resolve("by_cause.csv")))
                .hasSize(1 + result.get("by_cause").size());

        Outcome again = Outcome.of("simulate --json", folder.resolve("report.json"));
        assertThat(again.err()).isEmpty();
        assertThat(figures(again)).isEqualTo(figures(first));
        assertThat(again.json().get("settings")).isEqualTo(first.json().get("settings"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --load 0 | --load: must be above 0 Erlang, but found '0'
            --load 5,-5 | --load: must be above 0 Erlang, but found '-5'
            --load NaN | --load: expected a number
            --load 1e12 | --load: must be at most 10000000 Erlang
            --load 1e7 --threads 1024 --replications 1024 | --load: the connections in progress at 10000000 Erlang do not fit
            --load 1:9 | --load: expected a range as FROM:TO:STEP
            --load 9:1:1 | --load: the range '9:1:1' needs FROM at most TO
            --load 1:9:0 | --load: the range '1:9:0' needs FROM at most TO, and a STEP above 0
            --load 1:9:1e-9 | --load: a sweep takes at most 1000 loads
            --rates 1,17 | --rates: expected a whole number from 1 to 16, but found '17'
            --algorithm cgsp,ospf | --algorithm: expected one of cgsp, layered, ksp-ff, but found 'ospf'
            --policy lr, | --policy: expected one of sp, lph, lvh, lr, balanced, but found ''
            --assignment best | --assignment: expected one of first-fit, last-fit, random, most-used, least-used
            -k 3,0 | -k: expected a whole number from 1
            --protection shared --algorithm ksp-ff | --protection: the algorithm ksp-ff cannot give shared protection
            --recovery-level lightpath --algorithm ksp-ff | --recovery-level: the algorithm ksp-ff cannot recover
            --requests 1 | --requests: a confidence interval needs at least 2 requests
            --requests 5 --replications 6 | --requests: 5 requests cannot be split into 6 replications
            --requests 19 --replications 1 | --requests: 19 requests cannot be split into 20 batches
            --threads 0 | --threads: expected a whole number from 1
            ../topologies/eon.yaml | ../topologies/eon.yaml:3: this is not a report
            """)
    void refuses(String options, String message) {
        Outcome outcome = Outcome.of("simulate " + options);
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).startsWith("fiberlab: " + message).hasLineCount(1);
        assertThat(outcome.out()).isEmpty();
    }

    /** The results without what depends on the machine. */
    static JsonNode figures(Outcome outcome) {
        JsonNode results = outcome.json().get("results");
        results.forEach(result -> ((ObjectNode) result).remove("requests_per_second"));
        return results;
    }

    private static double sum(JsonNode result, String list, String key) {
        return result.get(list).findValues(key).stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
    }
}
