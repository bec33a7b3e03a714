package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupPlanCommandTest {
    /** No light is split at b, and nothing leads to far. */
    private static final String STAR = """
            nodes: [a, {id: b, splitting: false}, c, d, far]
            links: [{a: a, b: b, km: 1}, {a: b, b: c, km: 1}, {a: b, b: d, km: 1}]
            """;

    @TempDir
    Path folder;

    private Outcome plan(String options, String rows) throws IOException {
        return Outcome.of(
                "plan --json " + options + " --topology " + Files.writeString(folder.resolve("net.yaml"), STAR)
                        + " --groups",
                Files.writeString(folder.resolve("in.csv"), "id,members,rate\n" + rows.replace(' ', '\n')));
    }

    @Test
    void allFourAreComparedAndTheCheapestIsWrittenAndMadeAgain() throws IOException {
        Path out = folder.resolve("out");
        JsonNode report = Outcome.of("plan --json --algorithm heuristic " + GroupInputs.abilene(folder) + " --out", out)
                .json();
        assertThat(report.get("architectures").findValuesAsText("carried")).containsExactly("6", "6", "6", "6");
        assertThat(report.at("/architectures/all-optical/transceivers").asInt()).isEqualTo(55);
        assertThat(report.get("architecture").asText()).isEqualTo("hubbed");
        assertThat(report.get("transceivers").asInt()).isEqualTo(48);
        JsonNode state = new ObjectMapper().readTree(out.resolve("state.json").toFile());
        assertThat(state.get("light_trees")).hasSize(report.get("light_trees").asInt());
        assertThat(state.get("groups").findValuesAsText("hub")).containsExactly("0", "0", "0", "0", "8", "1");
        assertThat(state.findValuesAsText("id")).containsAll(state.findValuesAsText("over"));
        assertThat(Files.readAllLines(out.resolve("architectures.csv"))).hasSize(5);
        assertThat(Outcome.of("plan --json", out.resolve("report.json")).json().get("architectures"))
                .isEqualTo(report.get("architectures"));
        assertThat(Outcome.of("plan", out.resolve("report.json")).out()).contains("Cheapest  hubbed");
        assertThat(Outcome.of("run --plan", out).err()).contains("a plan for groups cannot be signaled");
    }

    @Test
    void restrictedReachesTheFiguresOfTheThesis() throws IOException {
        JsonNode report = Outcome.of("plan --json --algorithm restricted " + GroupInputs.abilene(folder))
                .json();
        assertThat(report.get("architectures").findValuesAsText("transceivers")).containsExactly("56", "48");
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "exact"})
    void aSearchFindsTheOneCycleThatLightGroupsShare(String algorithm) throws IOException {
        JsonNode report = plan("--architecture transparent --algorithm " + algorithm, "x,a|c,1 y,c|d,1 z,a|d,1")
                .json();
        assertThat(report.get("transceivers").asInt()).isEqualTo(6);
        assertThat(report.get("optimal").asBoolean()).isTrue();
    }

    @Test
    void whatDoesNotFitIsLeftOutWholeWithItsCause() throws IOException {
        JsonNode report = plan(
                        "--algorithm heuristic --architecture all-optical --wavelengths 1",
                        "w,a|c,16 x,a|c,16 y,a|c|d,1 z,a|far,1")
                .json();
        assertThat(report.get("carried").asInt()).isEqualTo(1);
        assertThat(report.get("blocked").findValuesAsText("cause"))
                .containsExactly("no_capacity", "no_tree", "no_route");
        assertThat(report.get("optimal").asBoolean()).isFalse();
    }

    @Test
    void anAlgorithmKeepsToItsArchitecturesAndWarnsOfIdleThreads() throws IOException {
        Outcome outcome = plan("--algorithm hub --threads 2", "x,a|c|d,1");
        assertThat(outcome.json().get("architectures").fieldNames())
                .toIterable()
                .containsExactly("transparent");
        assertThat(outcome.err()).contains("--threads: has no effect on hub");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --seed 1                                 ; x,a,1           ; in.csv:2: members: a group needs at least two
            --seed 1                                 ; x,a|a,1         ; in.csv:2: members: the member 'a' is repeated
            --seed 1                                 ; x,a|q,1         ; in.csv:2: members: unknown node 'q'
            --seed 1                                 ; x,a/c,1         ; to name several, write 'a|c'
            --seed 1                                 ; x,a|c,17        ; in.csv:2: rate:
            --seed 1                                 ; x,a|c,1 x,a|d,1 ; in.csv:3: the group id 'x' is repeated
            --algorithm cycles --architecture opaque ; x,a|c,1         ; cycles plans only transparent networks
            --algorithm tsga                         ; x,a|c,1         ; --algorithm: expected one of best, exact, restricted
            --protection shared                      ; x,a|c,1         ; --protection: is for demands
            --requests 5                             ; x,a|c,1         ; --requests: is for demands
            --demands other.csv                      ; x,a|c,1         ; for demands or for groups
            """)
    void badInputIsRefused(String options, String rows, String message) throws IOException {
        Outcome outcome = plan(options, rows);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void theSummaryClaimsNoMoreThanIsKnown() throws IOException {
        plan("--algorithm heuristic", "x,a|far,1");
        String command = "plan --topology " + folder.resolve("net.yaml") + " --groups " + folder.resolve("in.csv");
        assertThat(Outcome.of(command).out()).contains("none, since no group is carried");
        plan("--algorithm heuristic", "x,a|c,1");
        assertThat(Outcome.of(command + " --architecture hubbed").out())
                .contains("on trees that each reach the members of one");
    }

    @Test
    void anArchitectureNeedsGroups() {
        assertThat(Outcome.of("plan --architecture opaque").err()).contains("--architecture: is for groups");
    }

    @Test
    void fullStreamsAreCheapestOnTreesOfTheirOwn() throws IOException {
        JsonNode report = Outcome.of(
                        "plan --json --algorithm heuristic --wavelengths 64 " + GroupInputs.sixNodeNetwork(folder)
                                + GroupInputs.drawn(folder, 5, IntStream.range(0, 6), 5, () -> 16, new Random(1)))
                .json();
        assertThat(report.get("architecture").asText()).isEqualTo("all-optical");
        assertThat(report.get("transceivers").asInt())
                .isEqualTo(report.at("/problem/groups").findValues("members").stream()
                        .mapToInt(members -> members.size() * members.size())
                        .sum());
    }
}
