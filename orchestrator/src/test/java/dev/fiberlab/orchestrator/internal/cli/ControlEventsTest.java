package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fiberlab.agent.internal.host.transport.ChannelImpairment;
import dev.fiberlab.orchestrator.internal.cli.run.ReplayLine;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Action;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.TimedAction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlEventsTest {
    /** A ring whose names are also keywords. */
    private static final String NETWORK = """
            topology: {nodes: [A, B, PCE], links: [{id: ab, a: A, b: B, km: 9}, {id: all, a: B, b: PCE, km: 9}, {id: c, a: PCE, b: A, km: 9}]}
            connections: [{id: x, source: A, target: B, rate: 1}]
            events:
            """;

    @TempDir
    Path folder;

    /** The events are separated by slashes. Each is a second after the one before, and the first is on line 4. */
    private Path file(String events) throws IOException {
        var text = new StringBuilder(NETWORK);
        int second = 0;
        for (String event : events.split("/", -1)) {
            text.append("- {at: " + ++second + "s, " + event + "}\n");
        }
        return Files.writeString(folder.resolve("s.yaml"), text);
    }

    @Test
    void aNameWinsOverAKeywordAndTheDocumentReadsBack() throws IOException {
        Scenario scenario = ScenarioCommand.read(
                "",
                file("crash: PCE/crash: Pce/impair: all/"
                        + "impair: {link: All, loss: 7%, delay: 1.5ms, reordering: 0.0001}/partition: [PCE, B]/rejoin: A/"
                        + "flap: {link: 'A>B', count: 2, down: 1s, up: 2s}/restart: pce/heal: ALL"));
        var partition = new ControlFault.Impairment("partition of B, PCE", Set.of(0, 2), ChannelImpairment.SILENCE);
        var noise = new ControlFault.Impairment(
                "control of every link", Set.of(0, 1, 2), new ChannelImpairment(0.07, 1_500_000, 0, 0.0001));
        var fault = new Fault("ab>B", new TreeMap<>(Map.of(0, 1L)));
        assertThat(scenario.timeline())
                .extracting(TimedAction::action)
                .containsExactly(
                        new Action.Impair(new ControlFault.Crash("PCE", 2)),
                        new Action.Impair(new ControlFault.Crash("pce", 3)),
                        new Action.Impair(
                                new ControlFault.Impairment("control of all", Set.of(1), ChannelImpairment.SILENCE)),
                        new Action.Impair(noise),
                        new Action.Impair(partition),
                        new Action.Heal(partition),
                        new Action.CutFibers(fault),
                        new Action.RepairFibers(fault),
                        new Action.Heal(new ControlFault.Crash("pce", 3)),
                        new Action.Heal(noise),
                        new Action.CutFibers(fault),
                        new Action.RepairFibers(fault));
        assertThat(scenario.timeline().get(11).atNanos()).isEqualTo(11_000_000_000L);
        Path document = Files.writeString(
                folder.resolve("again.json"), scenario.document().toString());
        assertThat(ScenarioCommand.read("", document)).isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            restart: A                                | 4: restart: 'A' is not dead
            crash: A/crash: A                         | 5: crash: 'A' is dead already
            crash: Z                                  | 4: crash: unknown node 'Z'
            impair: ab/impair: {link: 'B:A', loss: 1} | 5: impair: 'ab' is impaired already
            impair: ALL/heal: ab                      | 5: heal: 'ab' is not impaired; 'heal' names what was impaired: ALL
            impair: {loss: 1}                         | 4: the key 'link' is missing
            impair: {link: ab, loss: 5}               | 4: loss: expected a chance from 0 to 1
            impair: {link: ab, loss: 0}               | 4: impair: every effect is 0
            impair: {link: ab, delay: 2m}             | 4: delay: '2m' is longer than a minute
            partition: [A, B, PCE]                    | 4: partition: no link joins these nodes
            partition: []                             | 4: partition: name the nodes
            partition: A/partition: [B, PCE]          | 5: partition: the partition of A is in place already
            partition: A/rejoin: B                    | 5: rejoin: there is no partition of B; there is a partition of A
            cut: ab/flap: ab                          | 5: the link 'ab' is already cut
            flap: {link: ab, down: 1s}/cut: ab        | 5: the link 'ab' is flapping until 4.2s
            flap: {link: ab, down: 1s}/repair: ab     | 5: the link 'ab' is flapping until 4.2s
            flap: {link: ab, up: 0}                   | 4: up: expected a time above 0
            """)
    void anImpossibleOrderIsRefusedWithItsLine(String events, String message) throws IOException {
        assertThat(ScenarioCommand.refusal("", file(events))).contains("s.yaml:" + message);
    }

    @Test
    void theExampleMeetsItsExpectationsAndLogsItsFaults() throws IOException {
        JsonNode report = Outcome.of(
                        "run ../topologies/scenarios/control-faults.yaml --runtime virtual --json --out", folder)
                .json();
        assertThat(report.at("/audit/traffic_only").asBoolean(true)).isFalse();
        assertThat(report.path("cuts")).hasSize(3);
        assertThat(Files.readString(folder.resolve("events.jsonl")).replace("\"", ""))
                .contains("event:crash,node:A}", "event:restart,node:PCE}")
                .contains("event:impaired,fault:partition of A, D}", "event:healed,fault:control of every link}");
    }

    @Test
    void aRunThatEndsImpairedSaysWhatItsAuditLeftOut() throws IOException {
        Path file = file("crash: A/impair: c/cut: ab");
        assertThat(Outcome.of("run --runtime virtual", file).out())
                .contains("2 faults of the control plane", "1 connection hit, 0 restored, 1 lost")
                .contains("only the traffic was checked, because of the crash of A; the impaired control of c");
        assertThat(Outcome.of("run --runtime virtual --json", file)
                        .json()
                        .at("/audit/traffic_only")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aFailedRunWithRandomFaultsTellsHowToReplayIt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("it's.yaml"), "{topology: abilene, seed: 7, expect: {control_faults: 99}}");
        Outcome outcome = Outcome.of("run --runtime virtual --faults 6 --out", folder, file);
        String replay = "fiberlab run --seed=7 --runtime virtual --faults 6 '" + folder + "/it'\\''s.yaml'";
        assertThat(outcome.status()).isEqualTo(ExitStatus.CHECK_FAILED);
        assertThat(outcome.out()).contains(replay, "6 drawn from the seed").doesNotContain("\nCut  ");
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("report.json").toFile())
                        .path("replay")
                        .asText())
                .isEqualTo(replay);
        assertThat(ReplayLine.of(List.of("run", "--json", "--seed", "-3", "--cut", "A>B", "--out=x"), -3))
                .isEqualTo("fiberlab run --seed -3 --cut 'A>B'");
    }
}
