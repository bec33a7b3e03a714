package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupRunTest {
    private static final String GROUPS = """
            id,members,rate
            wide,Seattle|Houston|Princeton|Atlanta|Boulder,5
            pair,Ithaca|SanDiego,16
            """;

    @TempDir
    Path folder;

    private String run(String options) throws IOException {
        return "run --runtime virtual " + options + " --groups "
                + Files.writeString(folder.resolve("groups.csv"), GROUPS);
    }

    private JsonNode state() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/state.json").toFile());
    }

    private Outcome scenario(String yaml) throws IOException {
        return Outcome.of(
                "run --json --runtime virtual --out " + folder.resolve("out"),
                Files.writeString(folder.resolve("scenario.yaml"), yaml));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"opaque", "transparent", "hubbed", "all-optical"})
    void groupsBesideConnectionsSurviveEveryCutOfNsfnet(String architecture) throws IOException {
        JsonNode report = Outcome.of(run("--json --connections 20 --cut-each --architecture " + architecture))
                .json();
        assertThat(report.at("/connections/requested").asInt()).isEqualTo(20);
        assertThat(report.at("/groups/established").asInt()).isEqualTo(2);
        assertThat(report.at("/groups/restored").asInt())
                .isEqualTo(report.at("/groups/affected").asInt())
                .isGreaterThan(10);
        assertThat(report.at("/recovery/lost").asInt()).isZero();
        assertThat(report.at("/latency_ms/group_restoration/p50").asDouble()).isPositive();
    }

    /** Wide takes two wavelengths into each member, and pair one. A hub has its own stream to add, and needs no tree to itself. */
    @ParameterizedTest
    @CsvSource({"transparent, 12, 0", "hubbed, 5, 3", "all-optical, 0, 7"})
    void anArchitectureTakesWhatTheThesisSays(String architecture, int lightpaths, int trees) throws IOException {
        Outcome.of(run("--json --architecture " + architecture + " --out " + folder.resolve("out")))
                .json();
        assertThat(state().get("lightpaths")).hasSize(lightpaths);
        assertThat(state().get("light_trees")).hasSize(trees);
        assertThat(state().get("groups").findValuesAsText("status")).containsExactly("up", "up");
        assertThat(Outcome.of("run --json", folder.resolve("out/report.json"))
                        .json()
                        .at("/groups/up")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void opaqueLightpathsCrossOneLink() throws IOException {
        Outcome.of(run("--json --architecture opaque --cut Houston:Atlanta --out " + folder.resolve("out")))
                .json();
        assertThat(state().get("lightpaths"))
                .isNotEmpty()
                .allMatch(lightpath -> lightpath.get("hops").size() == 1);
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 2"})
    void aNodeThatCannotSplitCostsASecondTransmitter(boolean splitting, int trees) throws IOException {
        scenario("""
                topology:
                  nodes: [A, {id: X, splitting: %s}, B, C]
                  links: [{a: A, b: X, km: 9}, {a: X, b: B, km: 9}, {a: X, b: C, km: 9}]
                groups: [{id: g, members: [A, B, C], rate: 1, architecture: hubbed}]
                """.formatted(splitting)).json();
        assertThat(state().get("light_trees")).hasSize(trees);
    }

    @Test
    void aFailedBranchIsRepairedAloneAndJoinsItsTreeAgain() throws IOException {
        JsonNode report = scenario("""
                topology:
                  nodes: [A, B, C, D]
                  links: [{a: A, b: B, km: 9}, {a: A, b: C, km: 9, one_way: true}, {a: C, b: A, km: 9, one_way: true}, {a: B, b: D, km: 9}, {a: D, b: C, km: 9}]
                groups: [{id: g, members: [A, B, C], rate: 1, architecture: hubbed}]
                cuts: [A-C]
                """).json();
        assertThat(report.at("/recovery/affected").asInt()).isEqualTo(1);
        assertThat(state().get("light_trees"))
                .singleElement()
                .satisfies(tree ->
                        assertThat(tree.get("hops").findValuesAsText("to")).containsExactly("B", "D", "C"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"transparent", "hubbed", "all-optical"})
    void aGroupThatDoesNotFitWholeLeavesNothingAndOneThatIsReleasedNeither(String architecture) throws IOException {
        JsonNode report = scenario("""
                settings: {architecture: %s, transceivers: 2}
                events:
                  - {at: 0s, group: {id: large, members: [Seattle, Houston, Ithaca, Boulder], rate: 16}}
                  - {at: 2s, group: {id: small, members: [Seattle, Houston, Ithaca], rate: 16}}
                  - {at: 3s, expect: {blocked: [large], up: [small]}}
                  - {at: 3s, disconnect: small}
                """.formatted(architecture)).json();
        assertThat(report.at("/groups/released").asInt()).isEqualTo(1);
        assertThat(report.at("/groups/blocked_reasons/0/cause").asText()).isIn("no_transmitter", "no_receiver");
        assertThat(state().get("lightpaths")).isEmpty();
        assertThat(state().get("light_trees")).isEmpty();
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 4));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("seeds")
    void groupsComeThroughRandomFaults(int seed) throws IOException {
        String architecture =
                List.of("all-optical", "hubbed", "opaque", "all-optical").get(seed % 4);
        String command = run("--faults 30 --wavelengths 8 --seed " + seed + " --architecture " + architecture
                + " --conversion " + List.of("none", "range:1", "full").get(seed % 3)
                + (seed % 5 == 0 ? " --computation distributed" : ""));
        assertThat(Chaos.findings(command)).as(command).isEmpty();
    }

    @Test
    void hubbedGroupsComeThroughRandomFaults() throws IOException {
        groupsComeThroughRandomFaults(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            g,Seattle,1                 ; groups.csv:2: members: a group needs at least two members
            g,Seattle|Ithaca|Seattle,1  ; groups.csv:2: members: the member 'Seattle' is repeated
            g,Seattle|Ithaka,1          ; groups.csv:2: members: unknown node 'Ithaka'
            g,Seattle|Ithaca,17         ; groups.csv:2: rate: expected a whole number from 1 to 16
            """)
    void aBadGroupIsRefusedWithItsLine(String row, String message) throws IOException {
        Outcome outcome =
                Outcome.of("run --groups", Files.writeString(folder.resolve("groups.csv"), "id,members,rate\n" + row));
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void aScenarioCanExpectTheFiguresOfGroups() throws IOException {
        JsonNode expectations = scenario("""
                groups: [{id: g, members: [Houston, Atlanta], rate: 1}]
                cuts: ["Houston:Atlanta"]
                expect: {groups.restored: 1, groups.lost: 0, latency_ms.group_restoration.max: "> 0"}
                """).json().get("expectations");
        assertThat(expectations.get("checked").asInt()).isEqualTo(3);
        assertThat(expectations.get("failed").asInt()).isZero();
    }

    @Test
    void theTableOfGroupsHasARowForEach() throws IOException {
        Outcome.of(run("--json --architecture all-optical --out " + folder.resolve("out")))
                .json();
        assertThat(Files.readAllLines(folder.resolve("out/groups.csv")))
                .hasSize(3)
                .last()
                .asString()
                .matches("pair,Ithaca\\|SanDiego,16,all-optical,up,,2,[0-9.]+,,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run --runtime virtual", "plan --algorithm heuristic"})
    void resultsNeverReplaceTheInput(String command) throws IOException {
        Path input = Files.writeString(folder.resolve("groups.csv"), GROUPS);
        Outcome outcome = Outcome.of(command + " --groups " + input + " --out", folder);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("groups.csv", "choose another folder");
        assertThat(input).hasContent(GROUPS);
    }
}
