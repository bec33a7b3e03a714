package dev.fiberlab.orchestrator.internal.lab.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.orchestrator.internal.lab.report.RunReport;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.run.Runner;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaddersTest {
    /** A triangle. At 5 us/km the direct link takes 1 ms, and each of the others 2 ms. */
    private static final String TRIANGLE = """
            version: 1
            settings: {runtime: virtual, pce: C, policy: sp, protection: %s}
            topology:
              nodes: [A, B, C]
              links: [{id: ab, a: A, b: B, km: 200}, {a: A, b: C, km: 400}, {a: C, b: B, km: 400}]
            events:
              - {at: 0s, connect: {id: x, source: A, target: B, rate: 1}}
              - {at: 1s, cut: ab}
              - {at: 3s, disconnect: x}
            """;

    @TempDir
    Path folder;

    private final List<ReplayData> replays = new ArrayList<>();

    private RunResult run(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), yaml);
        Scenario scenario = ScenarioReader.read(ScenarioArguments.of(file, AlgorithmCatalog.builtIn()), warning -> {});
        return Runner.run(scenario, HostSettings.PLAIN, event -> {}, share -> {}, replays::add);
    }

    private Ladder episode(String kind) {
        return replays.get(0).ladders().get("x").stream()
                .filter(ladder -> ladder.episode().equals(kind))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> lines(Ladder ladder) {
        return ladder.rungs().stream()
                .map(rung -> "%s %s %c>%c %.0f-%.0f"
                        .formatted(
                                rung.kind(),
                                rung.lightpath(),
                                "ABCP".charAt(rung.from()),
                                "ABCP".charAt(rung.to()),
                                rung.sent(),
                                rung.received()))
                .toList();
    }

    @Test
    void aRestorationHasEachMessageAtTheTimeThatTheFibersGive() throws IOException {
        run(TRIANGLE.formatted("restore"));

        Ladder recovery = episode("recovery");
        assertThat(lines(recovery))
                .containsExactly(
                        "PathTear lp1 A>B 0-4",
                        "PathTear  A>B 0-4",
                        "PCE request  A>P 0-2",
                        "Notify lp1 B>A 0-4",
                        "PCE reply  P>A 2-4",
                        "Path lp2 A>C 4-6",
                        "Path  A>B 4-8",
                        "Path lp2 C>B 6-8",
                        "Resv lp2 B>C 10-12",
                        "Resv  B>A 10-14",
                        "Resv lp2 C>A 12-14");
        assertThat(recovery.bands())
                .containsExactly(new Ladder.PhaseSpan("computation", 0, 4), new Ladder.PhaseSpan("signaling", 4, 14));
        assertThat(recovery.holds()).contains(new Ladder.Hold(1, 8, 10));
        assertThat(recovery.way()).containsExactly(2, 1);
        assertThat(replays.get(0).ladders().get("x"))
                .map(Ladder::episode)
                .containsExactly("setup", "recovery", "teardown");
    }

    @Test
    void aTailEndTurnsToItsCopyWithNoPathOrResv() throws IOException {
        run(TRIANGLE.formatted("dedicated"));

        assertThat(episode("recovery").bands()).containsExactly(new Ladder.PhaseSpan("switching", 0, 2));
        assertThat(episode("recovery").rungs()).map(Ladder.Rung::kind).doesNotContain("Path", "Resv");
        assertThat(episode("setup").rungs()).map(Ladder.Rung::remark).contains("backup");
    }

    @Test
    void aConnectionThatStaysDownHasALadderWithNoEnd() throws IOException {
        run(TRIANGLE.formatted("none"));

        assertThat(episode("recovery").duration()).isNull();
        assertThat(replays.get(0).changes())
                .map(ReplayData.RouteChange::status)
                .containsExactly("pending", "up", "down", "released");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "restore",
                "dedicated",
                "shared",
                "restore, recovery_level: lightpath",
                "dedicated, recovery_level: lightpath",
                "shared, recovery_level: lightpath",
                "restore, computation: distributed"
            })
    void theBandsOfEveryRecoveryAddUpToItsPhases(String protection) throws IOException {
        RunResult result = run(
                "{version: 1, topology: nsfnet, connections: 40, cuts: ['Urbana:Pittsburgh', 'Houston:Atlanta'], settings: {runtime: virtual, protection: "
                        + protection + "}}");

        assertThat(result.recovery().restored()).isNotEmpty().allSatisfy(this::requireBandsLikePhases);
    }

    private void requireBandsLikePhases(Outage outage) {
        Ladder ladder = replays.get(0).ladders().get(outage.order().id()).stream()
                .filter(each -> each.episode().equals("recovery") && each.at() == Ladder.millis(outage.startNanos()))
                .findFirst()
                .orElseThrow();
        ToLongFunction<String> band = phase -> Math.round(1e6
                * ladder.bands().stream()
                        .filter(each -> each.phase().equals(phase))
                        .mapToDouble(each -> each.until() - each.from())
                        .sum());
        for (Phase phase :
                List.of(Phase.DETECTION, Phase.LOCALIZATION, Phase.NOTIFICATION, Phase.COMPUTATION, Phase.WAITING)) {
            assertThat(band.applyAsLong(Choices.name(phase)))
                    .as("%s of %s", phase, ladder)
                    .isEqualTo(outage.nanos(phase));
        }
        assertThat(band.applyAsLong("signaling") + band.applyAsLong("switching"))
                .isEqualTo(outage.nanos(Phase.SIGNALING) + outage.nanos(Phase.SWITCHING));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void amidRandomFaultsTheReplayEndsAsTheRunDoesAndChangesNothing(int seed) throws IOException {
        RunResult recorded =
                run("{version: 1, topology: nsfnet, faults: 20, settings: {runtime: virtual}, seed: " + seed + "}");
        RunResult plain = Runner.run(recorded.scenario(), HostSettings.PLAIN, event -> {}, share -> {});

        assertThat(RunReport.of(recorded)).isEqualTo(RunReport.of(plain));
        Map<String, String> last = new HashMap<>();
        replays.get(0).changes().forEach(change -> last.put(change.flow(), change.status()));
        assertThat(last)
                .isEqualTo(recorded.tracker().connectionsAndLegs().stream()
                        .collect(Collectors.toMap(each -> each.order().id(), each -> Choices.name(each.status()))));
        assertThat(replays.get(0).changes()).map(ReplayData.RouteChange::at).isSorted();
        assertThat(recorded.recovery().restored()).isNotEmpty().allSatisfy(this::requireBandsLikePhases);
    }

    @Test
    void eachCutHasAReplayOfItsOwn() throws IOException {
        RunResult result =
                run("{version: 1, topology: nsfnet, connections: 10, cut_each: link, settings: {runtime: virtual}}");

        assertThat(replays.subList(1, replays.size()))
                .map(replay ->
                        replay.cuts().get(0).name() + " " + replay.ladders().size())
                .containsExactlyElementsOf(result.cuts().stream()
                        .map(cut -> cut.name() + " " + cut.outages().size())
                        .toList());
    }

    @Test
    void aLargeDistributionKeepsItsPercentiles() {
        Distribution latency = Distribution.of(
                "setup", Samples.of(IntStream.rangeClosed(1, 5000).boxed().toList(), each -> each * 1_000_000L));

        assertThat(latency.steps()).hasSize(1000).startsWith(5.0, 10.0).endsWith(5000.0);
        assertThat(List.of(latency.p50(), latency.p99(), latency.max())).containsExactly(2500.0, 4950.0, 5000.0);
    }
}
