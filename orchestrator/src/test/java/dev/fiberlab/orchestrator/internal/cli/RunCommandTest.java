package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.lab.report.RunFiles;
import dev.fiberlab.orchestrator.internal.lab.scenario.Expectation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private JsonNode read(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    private static void assertAllRestored(JsonNode report) {
        assertThat(report.at("/recovery/affected").asInt())
                .isPositive()
                .isEqualTo(report.at("/recovery/restored").asInt())
                .isEqualTo(report.at("/latency_ms/restoration/count").asInt());
        assertThat(report.at("/audit/violations").asInt(-1)).isZero();
    }

    @Test
    void theDemonstrationRestoresItsCutOverRealSocketsOnTheRoutesOfVirtualTime() throws IOException {
        JsonNode local = Outcome.of("run --json --out", folder.resolve("local")).json();
        JsonNode virtual = Outcome.of("run --runtime virtual --json --out", folder.resolve("virtual"))
                .json();
        assertAllRestored(local);
        assertThat(local.get("runtime").asText()).isEqualTo("local");
        assertThat(local.at("/latency_ms/computation/p50").asDouble()).isPositive();
        assertThat(local.get("connections")).isEqualTo(virtual.get("connections"));
        assertThat(local.at("/cuts/0/link")).isEqualTo(virtual.at("/cuts/0/link"));
        assertThat(local.get("recovery")).isEqualTo(virtual.get("recovery"));
        assertThat(read("local/report.json")).isEqualTo(local);
        assertThat(read("local/state.json").get("connections"))
                .hasSize(local.at("/connections/up").asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--state-refresh 200ms", "--propagation 1000 --lsa-refresh 10s"})
    void refreshesThatAreAlwaysUnderWayDoNotKeepTheNetworkFromBeingQuiet(String timers) {
        JsonNode report = Outcome.of("run --runtime virtual --json " + timers).json();
        assertAllRestored(report);
        // As with the default timers: a renewal is not a change.
        assertThat(report.get("convergence_ms").asDouble())
                .isEqualTo(13.5 * report.at("/settings/propagation").asDouble());
    }

    @Test
    void aRefreshIntervalThatADetourWouldOutlastDrawsAWarning() {
        String run = "run --runtime virtual --connections 1 --state-refresh ";
        assertThat(Outcome.of(run + "9ms").err()).contains("--state-refresh", "may expire");
        assertThat(Outcome.of(run + "10ms").err()).isEmpty();
    }

    @Test
    void theSummaryFitsOneScreen() {
        Outcome run = Outcome.of("run --runtime virtual");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "switch time 2ms",
                        "converged",
                        "78 established",
                        "19 connections hit, 19 restored, 0 lost",
                        "restoration",
                        "notification",
                        "no violation");
        assertThat(run.out().lines()).hasSizeLessThan(32).allMatch(line -> line.length() <= 110);
    }

    @Test
    void aNetworkOfFiftyNodesInAnotherFormatIsRestored() {
        Path network = folder.resolve("gabriel.graphml");
        Outcome.of("topology generate gabriel --nodes 50 --seed 2 --out", folder.resolve("gabriel.yaml"));
        Outcome.of("topology convert --out", network, folder.resolve("gabriel.yaml"));
        JsonNode link = Outcome.of("topology show --json", network).json().at("/link_list/20/id");
        assertAllRestored(Outcome.of(
                        "run --runtime virtual --connections 300 --json --cut " + link.asText() + " --topology",
                        network)
                .json());
    }

    @Test
    void aRealNetworkIsRestored() {
        Path germany = Path.of("../../shared/topologies/sndlib-native/germany50.txt");
        assumeTrue(Files.exists(germany), "germany50 of SNDlib is not beside the checkout");
        assertAllRestored(
                Outcome.of("run --runtime virtual --connections 300 --cut Frankfurt:Giessen --json --topology", germany)
                        .json());
    }

    @Test
    void aSeedOrItsReportGivesTheSameFilesByteForByte() {
        String run =
                "run --runtime virtual --wavelengths 3 --connections 60 --load 60 --duration 2s --cut Urbana:Pittsburgh --seed ";
        Outcome.of(run + "5 --json --out", folder.resolve("first")).json();
        Outcome.of("run --json --out", folder.resolve("again"), folder.resolve("first/report.json"))
                .json();
        Outcome.of(run + "6 --json --out", folder.resolve("other")).json();
        RunFiles.NAMES.forEach(name -> assertThat(folder.resolve("again").resolve(name))
                .hasSameBinaryContentAs(folder.resolve("first").resolve(name)));
        assertThat(folder.resolve("other/events.jsonl"))
                .content()
                .isNotEqualTo(contentOf(folder.resolve("first/events.jsonl").toFile()));
    }

    @Test
    void theCountsAddUpAndEveryFailureHasAReason() {
        JsonNode report = Outcome.of(
                        "run --runtime virtual --wavelengths 2 --connections 150 --load 200 --holding 50ms --duration 1s --cut Urbana:Pittsburgh --json")
                .json();
        JsonNode connections = report.get("connections");
        assertThat(connections.get("blocked").asInt())
                .isPositive()
                .isEqualTo(sum(connections.get("blocked_reasons")))
                .isEqualTo(connections.get("requested").asInt()
                        - connections.get("established").asInt());
        assertThat(connections.get("established").asInt())
                .isEqualTo(connections.get("up").asInt()
                        + connections.get("down").asInt()
                        + connections.get("released").asInt());
        assertThat(report.at("/recovery/lost").asInt())
                .isPositive()
                .isEqualTo(sum(report.at("/recovery/lost_reasons")));
        Expectation.PATHS.forEach(path -> assertThat(
                        report.at("/" + path.replace('.', '/')).isMissingNode())
                .as(path)
                .isFalse());
    }

    private static int sum(JsonNode reasons) {
        return reasons.valueStream()
                .mapToInt(reason -> reason.get("count").asInt())
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut-and-repair", "poisson-cut", "four-schemes"})
    void theExamplesMeetTheirExpectations(String name) {
        JsonNode report = Outcome.of(
                        "run --runtime virtual --json", Path.of("../topologies/scenarios/" + name + ".yaml"))
                .json();
        assertThat(report.at("/expectations/checked").asInt()).isPositive();
    }

    @Test
    void aFailedExpectationSetsTheExitStatus() throws IOException {
        Outcome run = Outcome.of("run --runtime virtual", file("s.yaml", """
                version: 1
                topology: {version: 1, nodes: [{id: A}, {id: B}], links: [{a: A, b: B, km: 100}]}
                connections: [{id: c, source: A, target: B, rate: 1}]
                events:
                  - {at: 1s, cut: "A:B"}
                  - {at: 2s, expect: {up: [c]}}
                expect: {recovery.lost: 0}
                """));
        assertThat(run.status()).isEqualTo(ExitStatus.CHECK_FAILED);
        assertThat(run.out())
                .contains(
                        "to be up at 2s, but it is down",
                        "expected recovery.lost == 0, but it is 1",
                        "1 lost: no chain of working links");
    }

    @Test
    void namesStayTextInTables() throws IOException {
        Path network = file("n.yaml", """
                version: 1
                nodes: [{id: '=1+1'}, {id: 'B, "b"'}]
                links: [{a: '=1+1', b: 'B, "b"', km: 100}]
                """);
        Path demands = file("d.csv", "source,target,rate\n=1+1,\"B, \"\"b\"\"\",4\n");
        Outcome.of("run --runtime virtual --json --topology " + network + " --demands " + demands + " --out", folder)
                .json();
        assertThat(Files.readAllLines(folder.resolve("connections.csv")).get(1))
                .startsWith("c1,'=1+1,\"B, \"\"b\"\"\",4,restore,up,");
    }

    @Test
    void aReportOfALaterVersionIsRefused() throws IOException {
        ObjectNode report = (ObjectNode)
                Outcome.of("run --runtime virtual --connections 1 --json").json();
        Outcome run =
                Outcome.of("run", file("report.json", report.put("version", 2).toString()));
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("report.json", "version 2 needs a newer fiberlab");
    }

    @Test
    void anOutputFolderThatCannotBeUsedIsRefusedBeforeTheRun() throws IOException {
        Outcome run = Outcome.of("run --out", file("taken", "keep"));
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("is a file, not a folder");
        assertThat(folder.resolve("taken")).hasContent("keep");
    }
}
