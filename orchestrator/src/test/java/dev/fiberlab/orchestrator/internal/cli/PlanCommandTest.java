package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.study.planning.PlanArguments;
import dev.fiberlab.orchestrator.internal.study.planning.PlanReader;
import dev.fiberlab.orchestrator.internal.study.planning.PlanTask;
import dev.fiberlab.path.internal.planning.driver.PlanResult;
import dev.fiberlab.path.internal.planning.driver.Planner;
import dev.fiberlab.path.internal.planning.driver.SearchThreads;
import dev.fiberlab.path.internal.planning.heuristic.Heuristic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
    /** The shortest way from s to t, by a and b, leaves no disjoint one. The node u hangs on a bridge. */
    private static final String TRAP = """
            nodes: [s, a, b, c, d, t, u, far]
            links:
              - {a: s, b: a, km: 10}
              - {a: a, b: b, km: 10}
              - {a: b, b: t, km: 10}
              - {a: s, b: c, km: 90}
              - {a: c, b: b, km: 90}
              - {a: a, b: d, km: 90}
              - {a: d, b: t, km: 90}
              - {id: spur, a: t, b: u, km: 10}
            """;

    @TempDir
    Path folder;

    private Outcome plan(String options, String rows) throws IOException {
        return Outcome.of(
                "plan --json " + options + " --out " + folder.resolve("plan") + " --topology "
                        + Files.writeString(folder.resolve("net.yaml"), TRAP) + " --demands",
                Files.writeString(folder.resolve("demands.csv"), "source,target,rate,protection\n" + rows));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ssga", "isga", "tsga", "isga --protection shared"})
    void aTrapIsGotRoundAndWhatCannotBeProtectedIsListedWithItsBridge(String algorithm) throws IOException {
        JsonNode report =
                plan("--algorithm " + algorithm, "s,t,4\ns,u,4\ns,far,1\n").json();
        assertThat(report.get("carried").asInt()).isEqualTo(1);
        assertThat(report.get("blocked").findValuesAsText("reason"))
                .containsExactly(
                        "every route must cross the bridge spur",
                        "no chain of links leads from the source to the target");
    }

    @Test
    void aWorkingPathAndItsBackupDoNotClaimTheSameLastTransceiver() throws IOException {
        JsonNode report =
                plan("--algorithm isga --transceivers 3", "s,t,16\ns,t,16\n").json();
        assertThat(report.get("carried").asInt()).isEqualTo(1);
        assertThat(report.get("lightpaths").asInt()).isEqualTo(2);
    }

    @Test
    void valuesAreScaledRoundedUpAndSplit() throws IOException {
        JsonNode report = plan("--algorithm hstg --scale 0.1", "s,t,401\na,b,0.5\nb,a,30\n")
                .json();
        assertThat(report.at("/problem/demands").findValuesAsText("rate")).containsExactly("16", "16", "9", "1", "3");
        assertThat(report.at("/settings/scale").asDouble()).isEqualTo(0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --algorithm isga                      | s,x,1         | demands.csv:2: target: unknown node 'x'
            --algorithm isga                      | s,t,-1        | demands.csv:2: rate: expected a number above 0
            --algorithm isga                      | s,t,1.5       | demands.csv:2: rate: 1.5 is not a whole number
            --algorithm isga                      | s,t,1e30      | demands.csv:2: the demands come to more than
            --algorithm hstg                      | s,t,1,shared  | demands.csv:2: hstg cannot give shared protection
            --algorithm isga --protection restore | s,t,1         | --protection: isga cannot give restore protection
            --algorithm igsa                      | s,t,1         | did you mean 'isga'?
            --requests 5                          | s,t,1         | --requests: is for random demands
            --algorithm exact --recovery-level lightpath | s,t,1  | exact plans at the connection level
            """)
    void badInputIsRefusedWithItsCause(String options, String row, String message) throws IOException {
        Outcome outcome = plan(options, row);
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void aReportMakesTheSamePlanAgainAndALabHoldsAllOfItsLightpaths() throws IOException {
        JsonNode first = Outcome.of("plan --json --algorithm tatg-sc --requests 40 --seed 7 --out", folder)
                .json();
        Outcome.of("plan --json --out " + folder.resolve("again"), folder.resolve("report.json"))
                .json();
        assertThat(folder.resolve("again/state.json")).hasSameTextualContentAs(folder.resolve("state.json"));

        Outcome.of("run --json --runtime virtual --plan " + folder + " --out", folder.resolve("live"))
                .json();
        var mapper = new ObjectMapper();
        assertThat(mapper.readTree(folder.resolve("live/state.json").toFile()).get("lightpaths"))
                .hasSize(first.get("lightpaths").asInt())
                .isEqualTo(
                        mapper.readTree(folder.resolve("state.json").toFile()).get("lightpaths"));
        assertThat(Outcome.of("run --json", folder.resolve("live/report.json"))
                        .json()
                        .at("/connections/up"))
                .isEqualTo(first.get("carried"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aPlanAndItsPinsComeThroughRandomFaultsAmidOtherTraffic(int seed) {
        Outcome.of("plan --json --topology abilene --algorithm hstg --requests 20 --out", folder)
                .json();
        assertThat(Chaos.findings("run --runtime virtual --faults 30 --seed " + seed + " --plan " + folder))
                .isEmpty();
    }

    @Test
    void aReportOfALaterVersionIsRefused() throws IOException {
        ObjectNode report = (ObjectNode) plan("--algorithm hstg", "s,t,1\n").json();
        Outcome again = Outcome.of(
                "plan",
                Files.writeString(
                        folder.resolve("report.json"), report.put("version", 2).toString()));
        assertThat(again.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(again.err()).contains("report.json", "version 2 needs a newer fiberlab");
    }

    @Test
    void aPlanThatDoesNotFitTheNetworkIsRefused() {
        Outcome.of("plan --json --algorithm hstg --out", folder).json();
        Outcome run = Outcome.of("run --wavelengths 1 --plan", folder);
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("the plan does not hold", "which does not exist");
    }

    @Test
    void whatAPlannerHadNoTimeForIsNotBlamedOnCapacity() {
        JsonNode report = Outcome.of(
                        "plan --json --topology usnet --requests 5000 --wavelengths 999 --transceivers unlimited --time-limit 1ms")
                .json();
        assertThat(report.get("blocked").findValuesAsText("cause")).containsOnly("out_of_time");
    }

    @Test
    void anInterruptKeepsTheBestPlanSoFar() {
        PlanTask task = PlanReader.read(new PlanArguments(null, "abilene", null, new Settings()), warning -> {});
        PlanResult result;
        try (var threads = new SearchThreads(
                task.budget(), System::nanoTime, spent -> Thread.currentThread().interrupt())) {
            result = Planner.run(task.problem(), task.algorithm(), task.objective(), threads);
        }
        assertThat(result.interrupted()).isTrue();
        assertThat(result.verdict().violations()).isEmpty();
        assertThat(result.plan().throughput())
                .isGreaterThanOrEqualTo(result.heuristics().get(Heuristic.HSTG).throughput());
    }

    @Test
    void tatgNeedsWhatTheReferenceDoesOnTheManhattanStreetNetwork() {
        JsonNode report = Outcome.of(
                        "plan --json --topology manhattan-6x6 --requests 400 --rate-range 10-75% --algorithm tatg-sc")
                .json();
        assertThat(report.get("carried").asInt()).isEqualTo(400);
        assertThat(report.get("wavelengths_needed").asInt()).isBetween(39, 43);
    }

    @Test
    void aModelOverSomeRoutesOnlySaysSo() {
        JsonNode report = Outcome.of(
                        "plan --json --algorithm exact --time-limit 300ms --topology usnet --transceivers 2 --requests 60 --protection dedicated")
                .json();
        assertThat(report.get("optimal").asBoolean()).isFalse();
        assertThat(report.get("bound")).isEqualTo(report.get("offered_units"));
        assertThat(report.at("/restricted/to").asText()).contains("heuristic");
    }
}
