package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestartTest {
    private static final String RING = "A-B B-C C-D:150 D-A:150";

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "PCE"})
    void trafficIsNotTouchedByACrashOrByTheRestart(String speaker) {
        TestLab net = new Sketch(RING).start();
        for (Scheme scheme : List.of(Scheme.RESTORE, Scheme.DEDICATED, Scheme.SHARED)) {
            net.connect(scheme.name(), "A", "C", 4, Protection.of(scheme));
        }
        List<String> before = net.owners();

        net.crash(speaker);
        net.run(200_000);
        net.assertSound();
        assertThat(net.owners()).isEqualTo(before);
        net.restart(speaker);
        net.assertSound();

        assertThat(net.owners()).isEqualTo(before);
        assertThat(net.outages()).isEmpty();
        assertThat(List.of(net.isProtected("DEDICATED"), net.isProtected("SHARED")))
                .containsOnly(true);
        List.of("RESTORE", "DEDICATED", "SHARED").forEach(net::disconnect);
        net.assertEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C"})
    void aCrashAtAnyMomentOfASetupLeavesNothingBehind(String node) {
        for (double millis = 0; millis < 5; millis += 0.25) {
            TestLab net = new Sketch("A-B B-C").start();
            net.request("c1", "A", "C", 4);
            net.run(millis);
            net.crash(node);
            net.run(10);
            net.restart(node);
            net.assertSound();
            assertThat(net.status("c1")).isIn(ConnectionStatus.UP, ConnectionStatus.BLOCKED);
            net.disconnect("c1");
            net.assertEmpty();
        }
    }

    @Test
    void aDeadTailEndStillTurnsToItsBackup() {
        TestLab net = new Sketch(RING).start();
        net.request("c1", "A", "C", 4, Scheme.DEDICATED);
        net.settle();
        List.of("A", "B", "C").forEach(net::crash);
        net.cut("AB");
        net.assertSound();

        assertThat(net.route("c1")).isEqualTo("ADC");
        assertThat(net.outages().get(0).durationNanos()).isEqualTo(TestLab.ms(2.5));
    }

    @Test
    void aCutThatCameAndWentWhileItsEndsWereDeadIsStillActedOn() {
        TestLab net = new Sketch(RING).start();
        net.connect("c1", "A", "C", 4);
        List.of("B", "C").forEach(net::crash);
        net.cut("BC");
        net.run(10);
        net.repair("BC");
        List.of("B", "C").forEach(net::restart);
        net.run(1000);
        net.assertSound();

        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
        assertThat(net.events(Event.Kind.HIT)).hasSize(1);
    }

    @Test
    void aDeadAgentRefusesRequestsAndReleasesOnceItIsBack() {
        TestLab net = new Sketch("A-B").start();
        net.connect("old", "A", "B", 4);
        net.crash("A");
        net.connect("new", "A", "B", 4);
        net.disconnect("old");
        net.assertSound();
        assertThat(net.history("new").refusal().cause()).isEqualTo("agent_down");
        assertThat(net.status("old")).isEqualTo(ConnectionStatus.UP);

        net.restart("A");
        net.assertEmpty();
    }

    @Test
    void newPathsAvoidADeadAgent() {
        TestLab net = new Sketch(RING).start();
        net.crash("B");
        net.run(5000);
        net.connect("around", "A", "C", 4);
        net.connect("to", "A", "B", 4);

        assertThat(net.route("around")).isEqualTo("ADC");
        assertThat(net.history("to").refusal().cause()).isEqualTo("no_control_route");
    }

    @Test
    void restorationGoesOnWithoutThePceWhichThenCatchesUp() {
        TestLab net = new Sketch(RING).wavelengths(1).start();
        net.connect("c1", "A", "C", 16);
        net.crash("PCE");
        net.run(5000);
        net.cut("BC");
        net.assertSound();
        assertThat(net.route("c1")).isEqualTo("ADC");
        assertThat(net.outages().get(0).durationNanos()).isLessThan(TestLab.ms(10));

        net.restart("PCE");
        net.assertSound();
        assertThat(net.lab.element(4).snapshot().counted()).containsExactly("c1");
    }

    @Test
    void headEndsThatComputeForThemselvesCollideAndCrankBack() {
        Sketch sketch = new Sketch("A-B D-B B-C A-E:300 E-C:300 D-E:300").wavelengths(1);
        for (boolean distributed : List.of(false, true)) {
            TestLab net = (distributed ? sketch.distributed() : sketch).start();
            net.request("c1", "A", "C", 16);
            net.request("c2", "D", "C", 16);
            net.assertSound();

            assertThat(net.events(Event.Kind.UP)).hasSize(2);
            assertThat(net.events(Event.Kind.CRANKBACK)).hasSize(distributed ? 1 : 0);
            assertThat(net.sent(Signal.KindCase.PATH_REQUEST).isEmpty()).isEqualTo(distributed);
        }
    }

    @Test
    void aStormOfRequestsIsRefusedWithItsReason() {
        TestLab net = new Sketch("A-B").wavelengths(80).transceivers(80).start();
        IntStream.range(0, 1100).forEach(i -> net.request("c" + i, "A", "B", 1));
        net.assertSound();

        assertThat(net.events(Event.Kind.UP)).hasSize(1024);
        assertThat(net.events(Event.Kind.BLOCKED))
                .hasSize(76)
                .allMatch(event -> event.refusal().cause().equals("overloaded"));
    }
}
