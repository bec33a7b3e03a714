package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.read;
import static dev.fiberlab.orchestrator.internal.cli.ScenarioCommand.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.protocol.environment.Timers;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.Action;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.orchestrator.internal.lab.scenario.LabSettings;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.pricing.Policy;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioOptionsTest {
    private static final long MS = 1_000_000;

    @Test
    void defaults() {
        Scenario scenario = read("");
        assertThat(scenario.topology().name()).isEqualTo("nsfnet");
        assertThat(scenario.lab())
                .isEqualTo(new LabSettings(
                        RuntimeKind.LOCAL,
                        1,
                        5,
                        2 * MS,
                        true,
                        8,
                        Engine.cgsp(EngineSettings.DEFAULT_POLICY, 3),
                        false,
                        Timers.DEFAULTS,
                        List.of()));
        assertThat(scenario.concurrency()).isEqualTo(Scenario.ORDERED);
        assertThat(scenario.initial()).allMatch(order -> order.scheme() == Scheme.RESTORE);
        assertThat(scenario.steps()).containsExactly(new Action.CutBusiest());
        assertThat(scenario.timeline()).isEmpty();
    }

    @Test
    void everyOptionReachesTheLab() {
        Scenario scenario = read(
                "--runtime virtual --seed 9 --propagation 0 --switch-time 0 --control out-of-band --pce Seattle"
                        + " --policy LVH -k 5 --hello 10ms --dead 20ms --retransmit 30ms --pacing 0 --lsa-refresh 10s"
                        + " --state-refresh 50ms --setup-timeout 60ms --crankbacks 0 --wait-to-restore 0 --concurrency 4 --protection none");
        assertThat(scenario.lab())
                .isEqualTo(new LabSettings(
                        RuntimeKind.VIRTUAL,
                        9,
                        0,
                        0,
                        false,
                        0,
                        Engine.cgsp(Policy.LVH, 5),
                        false,
                        new Timers(10 * MS, 20 * MS, 30 * MS, 0, 10_000 * MS, 50 * MS, 60 * MS, 0, 0),
                        List.of()));
        assertThat(scenario.concurrency()).isEqualTo(4);
        assertThat(scenario.initial()).allMatch(order -> order.scheme() == Scheme.NONE);
    }

    /** NSFNET has 672 directed channels and 15/7 hops on average. */
    @ParameterizedTest
    @CsvSource({
        "'', 78",
        "--transceivers 4, 14",
        "--transceivers 0, 1",
        "--transceivers unlimited --wavelengths 1024, 500"
    })
    void theDemonstrationSuitsTheNetwork(String arguments, int connections) {
        assertThat(read(arguments).initial()).hasSize(connections);
    }

    @Test
    void onlyTheDemonstrationCutsUnasked() {
        assertThat(read("--connections 5").steps()).isEmpty();
        assertThat(read("--load 5").steps()).isEmpty();
        assertThat(read("--load 5").initial()).isEmpty();
        Scenario cut = read("--cut Urbana:Seattle --cut Seattle-PaloAlto");
        assertThat(cut.steps())
                .containsExactly(
                        new Action.CutFibers(Fault.ofLink(cut.topology(), 2)),
                        new Action.CutFibers(Fault.ofLink(cut.topology(), 0)));
        assertThat(cut.initial()).isEqualTo(read("").initial());
    }

    /** At 1 ms a km, NSFNET's longest link takes 2.4 s and its diameter 3.9 s. */
    @Test
    void defaultTimersGrowWithTheDelays() {
        Timers timers = read("--propagation 1000").lab().timers();
        assertThat(timers.deadNanos()).isEqualTo((1000 + 2 * 2400 + 1) * MS);
        assertThat(timers.retransmitNanos()).isEqualTo((9750 + 1) * MS);
        assertThat(timers.setupTimeoutNanos()).isEqualTo((39_000 + 40 + 200 + 1) * MS);
        assertThat(read("--hello 5s").lab().timers().deadNanos()).isEqualTo(20_000 * MS);
    }

    @Test
    void tightTimersDrawAWarning() {
        ScenarioCommand command = new ScenarioCommand();
        command.accept("--retransmit 38ms --setup-timeout 41ms");
        assertThat(command.warnings)
                .singleElement()
                .asString()
                .startsWith("--retransmit: 38ms is less than a round trip across the network (39ms)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --protection unrecognized | --protection: expected one of none, restore, dedicated, shared, but
            --recovery-level fiber | --recovery-level: expected one of connection, lightpath
            --disjoint duct | --disjoint: expected one of link, srlg, node, but
            --protection dedicated --algorithm ksp-ff | --protection: the algorithm ksp-ff cannot give dedicated protection
            --recovery-level lightpath --algorithm ksp-ff | --recovery-level: the algorithm ksp-ff cannot recover at
            --cut-each=nod | --cut-each: expected one of link, srlg, node, but found 'nod'; did you mean 'node'?
            --cut-each --cut Seattle:Urbana | --cut-each: cannot go with cuts
            --cut-each --load 5 | --cut-each: cannot go with traffic
            --cut srlg:duct | --cut: unknown SRLG 'duct'; the network has none
            --runtime cloud | --runtime: expected one of local, virtual
            --algorithm ciga | --algorithm: expected one of cgsp, layered, ksp-ff, but
            --policy best | --policy: expected one of sp, lph, lvh, lr, balanced, but found 'best'
            --assignment best-fit | --assignment: expected one of first-fit, last-fit, random, most-used, least-used
            -k 0 | -k: expected a whole number from 1
            --capacity 8 --rates 1,16 | --rates: expected a whole number from 1 to 8, but found '16'
            --rates 4,4 | --rates: the rate 4 is given twice
            --pce Seatle | --pce: unknown node 'Seatle'; did you mean 'Seattle'?
            --cut Seattle:Houston | --cut: no link joins 'Seattle' and 'Houston'
            --cut Seattle:Urbana --cut Seattle-Urbana | --cut: the link 'Seattle-Urbana' is given twice
            --switch-time 2 | --switch-time: expected a duration with its unit
            --dead 1999ms | --dead: 1.999s is less than twice the hello interval (2s)
            --hello 1ms --dead 23ms | --dead: 23ms is less than the round trip of the longest link (24ms)
            --hello 999us | --hello: must be at least 1ms
            --pacing 1us | --pacing: must be 0 or at least 1ms
            --lsa-refresh 9s | --lsa-refresh: must be at least 10s
            --holding 2s | --holding: has no effect without a load
            --load 0 | --load: must be above 0
            --load 1000 --holding 1ms | --load: this traffic makes about 10000000 requests
            --conections 5 | unknown option '--conections'; did you mean '--connections'?
            --demands absent.csv | absent.csv: no such file
            ../topologies/eon.yaml | ../topologies/eon.yaml:3: this is a network, not a scenario
            """)
    void refuses(String arguments, String message) {
        assertThat(refusal(arguments)).startsWith(message);
    }
}
