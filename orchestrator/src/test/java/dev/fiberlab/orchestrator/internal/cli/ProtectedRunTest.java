package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectedRunTest {
    @TempDir
    Path folder;

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"shared,connection", "dedicated,connection", "shared,lightpath", "dedicated,lightpath"})
    void everyCutIsSurvivedByABackup(String protection, String level) throws IOException {
        JsonNode report = Outcome.of(
                        "run --runtime virtual --connections 40 --cut-each --json --protection " + protection
                                + " --recovery-level " + level + " --out",
                        folder)
                .json();
        assertThat(report.at("/connections/protected").asInt()).isEqualTo(40);
        assertThat(report.get("cuts")).hasSize(21);
        assertThat(report.at("/recovery/affected").asInt())
                .isGreaterThan(40)
                .isEqualTo(report.at("/recovery/switched").asInt());
        assertThat(Files.readAllLines(folder.resolve("cuts.csv")))
                .hasSize(22)
                .startsWith("fault,affected,restored,lost,slowest_ms");
    }

    @Test
    void everyCutIsSurvivedByASharedLightpath() throws IOException {
        everyCutIsSurvivedByABackup("shared", "lightpath");
    }

    @Test
    void sharingTakesAtMostThreeFifthsOfTheBackupCapacity() {
        String run = "run --runtime virtual --topology usnet --connections 200 --json --protection ";
        JsonNode shared = Outcome.of(run + "shared").json();
        JsonNode dedicated = Outcome.of(run + "dedicated").json();
        assertThat(List.of(shared, dedicated))
                .allMatch(report -> report.at("/connections/protected").asInt() == 200);
        assertThat(shared.at("/capacity/backup").asDouble())
                .isBetween(1.0, 0.6 * dedicated.at("/capacity/backup").asDouble());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"srlg", "node"})
    void aDuctOrANodeCostsOnlyTheConnectionsThatEndThere(String kind) {
        JsonNode report = Outcome.of(
                        "run --runtime virtual --topology usnet --connections 30 --protection shared --json --disjoint "
                                + kind + " --cut-each=" + kind)
                .json();
        assertThat(report.at("/recovery/switched").asInt()).isPositive();
        assertThat(report.at("/recovery/lost").asInt())
                .isEqualTo(
                        kind.equals("node")
                                ? 2 * report.at("/connections/established").asInt()
                                : 0);
    }

    @Test
    void theFourSchemesTradeCapacityForTime() {
        JsonNode schemes = Outcome.of(
                        "run --runtime virtual --json", Path.of("../topologies/scenarios/four-schemes.yaml"))
                .json()
                .get("by_protection");
        assertThat(Stream.of("dedicated", "shared", "restore")
                        .map(name -> schemes.get(name).at("/restoration_ms/p50").asDouble())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Stream.of("restore", "shared", "dedicated")
                        .map(name -> schemes.get(name).at("/capacity/backup").asLong())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(schemes.at("/none/lost").asInt()).isPositive();
    }

    @Test
    void aTrapIsEscaped() throws IOException {
        Path trap = Path.of("src/test/resources/networks/trap.yaml");
        Path demands = Files.writeString(
                folder.resolve("d.csv"), "source,target,rate,protection\ns,t,4,dedicated\ns,t,4,shared\n");
        JsonNode report = Outcome.of(
                        "run --runtime virtual --policy sp --cut-each --json --topology " + trap + " --demands",
                        demands)
                .json();
        assertThat(report.at("/connections/protected").asInt()).isEqualTo(2);
        assertThat(report.at("/recovery/lost").asInt(-1)).isZero();
    }
}
