package dev.fiberlab.orchestrator.internal.cli;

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

class SimulatedGroupsTest {
    private static final String QUICK = "simulate --requests 200 --warm-up 20 --replications 2 ";

    @TempDir
    Path folder;

    /** A pair at full rate takes one wavelength each way, and Erlang B for 4 servers at 2 Erlang is 2/21. */
    @Test
    void allAlgorithmsMeetTheSameTrafficAndFollowErlangB() throws IOException {
        JsonNode results = Outcome.of(
                        "simulate --json --load 2 --requests 10000 --rates 16 --group-size 2 --topology",
                        Files.writeString(
                                folder.resolve("net.yaml"),
                                "defaults: {wavelengths: 4}\nnodes: [{id: A}, {id: B}]\nlinks: [{a: A, b: B, km: 1}]\n"))
                .json()
                .get("results");
        assertThat(results.findValuesAsText("algorithm"))
                .containsExactly("lch", "mh", "uh", "hbh-mtu", "hbh-ltu", "aoh");
        assertThat(results.valueStream().map(result -> result.get("blocked")).distinct())
                .hasSize(1);
        assertThat(results.at("/0/request_blocking").asDouble()).isCloseTo(2.0 / 21, within(0.015));
    }

    @Test
    void aReportOfRandomGroupsRunsAgain() {
        JsonNode first =
                Outcome.of(QUICK + "--json --architecture hubbed --out", folder).json();
        assertThat(first.at("/settings/group_size").asText()).isEqualTo("2-14");
        assertThat(first.get("results")).hasSize(6);
        assertThat(first.at("/results/5/bandwidth_blocking").asDouble())
                .isGreaterThan(first.at("/results/5/request_blocking").asDouble());
        assertRunsAgain(first);
        assertThat(Outcome.of("simulate --json --architecture all-optical", folder.resolve("report.json"))
                        .json()
                        .get("results")
                        .findValuesAsText("algorithm"))
                .containsOnly("aoh");
    }

    @Test
    void aReportOfListedGroupsRunsAgain() throws IOException {
        Outcome outcome = listed("--json --rates 4 --load 5", "g,A|B|C,8\nh,A|C,3\n");
        assertThat(outcome.err()).contains("--rates: has no effect");
        assertThat(outcome.json().at("/results/0/by_rate").findValuesAsText("rate"))
                .containsExactly("3", "8");
        assertRunsAgain(outcome.json());
    }

    private void assertRunsAgain(JsonNode first) {
        JsonNode again = Outcome.of("simulate --json --threads 1", folder.resolve("report.json"))
                .json();
        assertThat(again.get("settings")).isEqualTo(first.get("settings"));
        assertThat(again.findValues("blocked")).isEqualTo(first.findValues("blocked"));
    }

    @Test
    void refusesABadFile() throws IOException {
        assertThat(listed("--load 1", "g,A|A,1\n").err()).contains("g.csv:2", "is repeated");
        assertThat(listed("--load 1", "").status()).isEqualTo(ExitStatus.BAD_INPUT);
    }

    @Test
    void tellsTheTrafficAndWarnsOfWhatOnlyConnectionsHave() {
        Outcome outcome = Outcome.of(QUICK + "--algorithm lch --group-size 3-5 --policy lr -k 2");
        assertThat(outcome.out()).contains("groups of 3-5 random members; rates 1, 3, 4, 8, 12, 16 of 16");
        assertThat(outcome.err()).contains("--policy: has no effect on groups", "-k: has no effect on groups");
    }

    @Test
    void aReportOfConnectionsTakesNoGroups() {
        assertThat(Outcome.of(QUICK + "--out", folder).status()).isZero();
        assertThat(Outcome.of("simulate --algorithm lch", folder.resolve("report.json"))
                        .err())
                .contains("a simulation of connections");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--algorithm lch,cgsp | cgsp routes connections",
                "--algorithm hbh | groups take lch",
                "--architecture opaque | no algorithm serves",
                "--architecture hubbed --algorithm lch | has hbh-mtu, hbh-ltu, but not",
                "--group-size 1-4 | from 2 to",
                "--group-size 5-3 | its smaller end",
                "--group-size 2- | a range such as",
                "--group-size 15 | the network has 14",
                "--algorithm aoh --rates 17 | --rates",
                "--algorithm aoh --protection shared | cannot have backups",
                "--algorithm aoh --demands d.csv | cannot be simulated together"
            })
    void refusesBadOptions(String options, String cause) {
        Outcome outcome = Outcome.of(QUICK + options);
        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains(cause);
    }

    private Outcome listed(String options, String rows) throws IOException {
        return Outcome.of(
                QUICK + options + " --topology",
                Files.writeString(
                        folder.resolve("net.yaml"),
                        "defaults: {wavelengths: 4}\nnodes: [{id: A}, {id: B}, {id: C}]\nlinks: [{a: A, b: B, km: 1}, {a: B, b: C, km: 1}]\n"),
                Path.of("--groups"),
                Files.writeString(folder.resolve("g.csv"), "id,members,rate\n" + rows),
                Path.of("--out"),
                folder);
    }
}
