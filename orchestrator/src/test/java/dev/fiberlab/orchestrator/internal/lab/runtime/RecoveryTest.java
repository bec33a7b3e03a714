package dev.fiberlab.orchestrator.internal.lab.runtime;

import static dev.fiberlab.orchestrator.internal.lab.runtime.TestLab.ms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Phase;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest {
    @Test
    void thePhasesAreThePropagationAndSwitchTimes() {
        TestLab net = new Sketch("P-A:600 A-B:200 B-C:200 A-D:400 D-C:400").start();
        net.connect("c1", "A", "C", 4);
        net.cut("BC");
        net.assertSound();
        Outage outage = net.outages().get(0);
        assertThat(Stream.of(Phase.values()).map(outage::nanos))
                .containsExactly(0L, 0L, ms(1), ms(6), ms(8), ms(2), 0L);
        assertThat(outage.durationNanos()).isEqualTo(ms(17));
    }

    @Test
    void eachEndOfTheCutSendsAHeadEndOneNotify() {
        TestLab net = new Sketch("A-B B-C A-D:200 D-C").start();
        List.of("c1", "c2", "c3").forEach(id -> net.connect(id, "A", "C", 16));
        net.cut("BC");
        net.run(50);
        assertThat(net.sent(Signal.KindCase.NOTIFICATION).stream().distinct())
                .hasSize(2)
                .allMatch(notify -> notify.getNotification().getLspsCount() == 3);
    }

    @Test
    void anUnprotectedConnectionWaitsThoughThereIsADetour() {
        TestLab net = new Sketch("A-B A-C C-B").start();
        net.request("c1", "A", "B", 4, Scheme.NONE);
        net.settle();
        net.cut("AB");
        net.run(5000);
        net.cut("AC");
        net.repair("AC");
        net.assertEmpty();
        assertThat(net.outages()).singleElement().extracting(Outage::outcome).isEqualTo(Outage.Outcome.LOST);
    }

    @Test
    void aLostConnectionIsRestoredOnceCapacityIsFreed() {
        TestLab net = new Sketch("A-B A-C C-B").wavelengths(1).start();
        net.connect("c1", "A", "B", 16);
        net.connect("c2", "A", "B", 16);
        net.cut("AB");
        net.assertSound();
        assertThat(net.history("c1").refusal().cause()).isEqualTo("no_wavelength");
        net.disconnect("c2");
        net.run(2000);
        assertThat(net.route("c1")).isEqualTo("ACB");
        assertThat(net.outages().get(0).nanos(Phase.WAITING)).isGreaterThan(ms(1000));
        net.assertSound();
    }

    @Test
    void anOutOfBandChannelOutlivesItsFiber() {
        TestLab net = new Sketch("A-B B-C").outOfBand().start();
        net.connect("c1", "C", "A", 4);
        net.cut("BC");
        net.assertEmpty();
        assertThat(net.events(Event.Kind.ADJACENCY_DOWN)).isEmpty();
        assertThat(net.history("c1").refusal().cause()).isEqualTo("no_fiber_route");
    }

    @Test
    void aLostControlChannelAloneDropsNoTraffic() {
        TestLab net = new Sketch("A-B B-C").start();
        net.connect("c1", "A", "C", 4);
        List<String> owners = net.owners();
        net.copies = link -> link == net.link("BC") ? List.of() : List.of(0L);
        net.run(2900);
        assertThat(net.events(Event.Kind.ADJACENCY_DOWN)).isEmpty();
        net.run(400_000);
        assertThat(net.events(Event.Kind.ADJACENCY_DOWN)).hasSize(2);
        net.copies = link -> List.of(0L);
        net.run(60_000);
        net.assertSound();
        assertThat(net.outages()).isEmpty();
        assertThat(net.owners()).isEqualTo(owners);
    }

    @ParameterizedTest
    @CsvSource({
        "RESTORE,A,C,100,no_fiber_route",
        "RESTORE,C,A,100,no_fiber_route",
        "NONE,A,C,100,unprotected",
        "NONE,A,C,0.25,unprotected"
    })
    void waitingForAQuickRepairIsNotARestoration(
            Scheme protection, String source, String target, double millis, String cause) {
        TestLab net = new Sketch("A-B B-C").start();
        net.request("c1", source, target, 4, protection);
        net.settle();
        net.cut("BC");
        net.run(millis);
        net.repair("BC");
        net.run(2000);
        net.assertSound();
        assertThat(net.outages()).singleElement().satisfies(outage -> {
            assertThat(outage.outcome()).isEqualTo(Outage.Outcome.RESTORED_AFTER_REPAIR);
            assertThat(outage.refusal().cause()).isEqualTo(cause);
        });
    }

    @Test
    void waitingForAQuickRepairIsNotARestorationWhenTheDetourIsFull() {
        TestLab net = new Sketch("A-B A-C C-B").wavelengths(1).start();
        net.connect("c1", "A", "B", 16);
        net.connect("c2", "A", "B", 16);
        net.cut("AB");
        net.run(100);
        net.repair("AB");
        net.assertSound();
        assertThat(net.outages()).extracting(Outage::outcome).containsExactly(Outage.Outcome.RESTORED_AFTER_REPAIR);
    }

    @Test
    void aRepairDuringARerouteThatDidNotNeedItLeavesItARestoration() {
        TestLab net = new Sketch("A-B A-C C-B").start();
        net.connect("c1", "A", "B", 4);
        net.cut("AB");
        net.run(1);
        net.repair("AB");
        net.assertSound();
        assertThat(net.outages()).extracting(Outage::outcome).containsExactly(Outage.Outcome.RESTORED);
    }
}
