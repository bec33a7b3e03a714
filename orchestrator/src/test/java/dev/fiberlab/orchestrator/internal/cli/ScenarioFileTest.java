package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.read;
import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.orchestrator.internal.lab.scenario.Action;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.TimedAction;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
    private static final String LINE =
            "{nodes: [A, B, C], links: [{id: ab, a: A, b: B, km: 1}, {id: bc, a: B, b: C, km: 1}]}";

    @TempDir
    Path folder;

    @Test
    void eventsAreSortedStablyAndGeneratedIdsAvoidTheUsers() throws IOException {
        Scenario scenario = read("", file("topology: " + LINE + "\n" + """
                connections: [{source: A, target: C, rate: 2, protection: none}]
                demands: [{id: c1, source: B, target: A, rate: 3}]
                cuts: ["C:B"]
                events:
                  - {at: 2s, disconnect: c3}
                  - {at: 1s, repair: bc}
                  - {at: 1s, connect: {id: c3, source: C, target: A, rate: 16}}
                  - {at: 1s, cut: bc}
                  - {at: 0, connect: {source: A, target: B, rate: 1}}
                  - {at: 2s, expect: {released: [c3], up: c4, protected: c4}}
                """));
        assertThat(scenario.initial())
                .containsExactly(
                        new ConnectionOrder("c2", new ServiceSpec(0, 2, 2, Protection.NONE)), order("c1", 1, 0, 3));
        Fault bc = Fault.ofLink(scenario.topology(), 1);
        assertThat(scenario.steps()).containsExactly(new Action.CutFibers(bc));
        assertThat(scenario.timeline())
                .containsExactly(
                        at(0, new Action.Connect(order("c4", 0, 1, 1))),
                        at(1, new Action.RepairFibers(bc)),
                        at(1, new Action.Connect(order("c3", 2, 0, 16))),
                        at(1, new Action.CutFibers(bc)),
                        at(2, new Action.Disconnect("c3")),
                        at(2, new Action.Expect("c4", ConnectionStatus.UP)),
                        at(2, new Action.Expect("c3", ConnectionStatus.RELEASED)),
                        at(2, new Action.ExpectProtected("c4")));
    }

    @Test
    void pathsStartAtTheFile() throws IOException {
        Files.writeString(folder.resolve("line.yaml"), LINE);
        Files.writeString(folder.resolve("d.csv"), "source,target,rate\nC,B,5\n");
        Scenario scenario = read("", file("topology: line.yaml\ndemands: d.csv"));
        assertThat(scenario.initial()).containsExactly(order("c1", 2, 1, 5));
        assertThat(scenario.steps()).isEmpty();
    }

    @Test
    void optionsBeatTheFileOneByOne() throws IOException {
        Path file = file("""
                topology: eon
                seed: 3
                settings: {k: 2, policy: sp, wavelengths: 4, capacity: 8, rates: [2, 8]}
                connections: [{source: Paris, target: Rome, rate: 1}]
                cuts: [Paris-Rome]
                traffic: {load: 4, holding: 2s}
                """);
        String options = "--topology usnet --seed 5 -k 4 --wavelengths 6 --connections 3 --cut 1:2 --load 9";
        assertThat(read(options, file)).isEqualTo(read(options + " --policy sp --capacity 8 --rates 8,2 --holding 2s"));
    }

    @Test
    void aFileNeverDemonstrates() throws IOException {
        ScenarioCommand command = new ScenarioCommand();
        Scenario scenario = command.accept("", file("version: 1"));
        assertThat(scenario.initial()).isEmpty();
        assertThat(scenario.steps()).isEmpty();
        assertThat(command.warnings).singleElement().asString().endsWith("asks for no connections");
        assertThat(read("", file("cuts: [{busiest: true}]"))).isEqualTo(read(""));
    }

    /** Each text follows a first line with the topology, and a slash in it starts a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            version: 2/novelty: 1 | 2: version 2 needs a newer fiberlab
            event: [] | 2: unknown key 'event'; did you mean 'events'?
            settings:/  swich_time: 1ms | 3: unknown key 'swich_time'; did you mean 'switch_time'?
            settings:/  k: [4, 0] | 3: k: expected a whole number
            settings:/  k: 1/  dead: 1s | 4: dead: 1s is less than twice the hello interval
            settings:/  pce: Z | 3: pce: unknown node 'Z'
            connections:/- {source: A, target: A, rate: 1} | 3: the source and the target are both 'A'
            connections:/- {source: A, target: B, rate: 17} | 3: rate: expected a whole number from 1 to 16
            connections:/- {source: A, target: B, rate: 1, protection: sharde} | 3: protection: expected one of
            connections: [{id: x, source: A, target: B, rate: 1}]/events:/- {at: 0, connect: {id: x}} | 4: the connection id 'x' is repeated; it is also on line 2
            demands: absent.csv | 2: demands:
            cuts:/- ab/- B:A | 4: the link 'ab' is given twice
            cuts: [{busiest: true}]/events:/- {at: 0, cut: ab} | 4: the busiest link is not known before the run
            cuts: [ab]/events:/- {at: 0, cut: ab} | 4: the link 'ab' is already cut at that time
            events:/- {at: 2s, cut: ab}/- {at: 1s, repair: ab} | 4: the link 'ab' is not cut at that time
            events:/- {cut: ab} | 3: the key 'at' is missing
            events:/- {at: 1, cut: ab} | 3: at: expected a duration with its unit
            events:/- {at: 1s, cut: ab, repair: ab} | 3: an event needs exactly one of
            traffic: {load: 50}/events:/- {at: 9s, disconnect: c1} | 4: unknown connection 'c1'
            events:/- {at: 2s, connect: {id: x, source: A, target: B, rate: 1}}/- {at: 1s, disconnect: x} | 4: the connection 'x' is not requested yet at that time; its connect is on line 3
            connections: 1/events:/- {at: 1s, disconnect: c1}/- {at: 2s, disconnect: c1} | 5: the connection 'c1' is already disconnected, on line 4
            connections: 1/events:/- {at: 1s, expect: {up: [c1], down: [c1]}} | 4: the connection 'c1' is listed twice
            events:/- {at: 1s, expect: {up: []}} | 3: the expectation names no connection
            connections: 1/events:/- {at: 1s, expect: {protected: [c1, c1]}} | 4: the connection 'c1' is listed twice
            events:/- {at: 1s, expect: {protected: [c1]}} | 3: unknown connection 'c1'
            settings: {algorithm: ksp-ff}/connections:/- {source: A, target: B, rate: 1, protection: shared} | 4: protection: the algorithm ksp-ff cannot give shared protection
            settings: {algorithm: ksp-ff}/events:/- {at: 0, connect: {source: A, target: B, rate: 1, recovery_level: lightpath}} | 4: recovery_level: the algorithm ksp-ff cannot recover at the lightpath level
            cuts: [node:B]/events:/- {at: 0, repair: ab} | 4: the link 'ab' is not cut at that time, so it cannot be repaired; a repair names what was cut, such as 'node:B'
            cuts:/- A>B/- ab>B | 4: the fault 'ab>B' is given twice
            cut_each: true/cuts: [ab] | 2: cut_each: cannot go with cuts
            cut_each: node/events: [{at: 0, cut: ab}] | 2: cut_each: cannot go with events
            expect:/  recovery.lots: 0 | 3: unknown report path 'recovery.lots'; did you mean 'recovery.lost'?
            expect:/  lost: 0 | 3: the report path 'lost' is not whole; did you mean 'recovery.lost'?
            expect:/  recovery.lost: | 3: recovery.lost: expected a number
            expect:/  recovery.lost: =< 3 | 3: recovery.lost: expected one of ==, !=, <
            expect:/  recovery.lost: != 0 | 3: recovery.lost: put a value that starts with '!' in quotes
            expect:/  recovery.lost: >= 1 | 3: not valid YAML
            """)
    void refusesWithTheLine(String text, String message) throws IOException {
        Path file = file("topology: " + LINE + "\n" + text.replace('/', '\n'));
        assertThat(refusal("", file)).startsWith(file + ":" + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"connections: 1", "traffic: {load: 1}"})
    void randomTrafficNeedsTwoNodes(String text) throws IOException {
        assertThat(refusal("", file("topology: {nodes: [A]}\n" + text)))
                .contains(":2: ", "random traffic needs two nodes");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), text);
    }

    private static TimedAction at(int seconds, Action action) {
        return new TimedAction(TimeUnit.SECONDS.toNanos(seconds), action);
    }

    private static ConnectionOrder order(String id, int source, int target, int rate) {
        return new ConnectionOrder(id, new ServiceSpec(source, target, rate, Protection.of(Scheme.RESTORE)));
    }
}
