package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.path.internal.core.model.Scheme;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PartialFaultTest {
    private static Fault fibers(Map<Integer, Long> byArc) {
        return new Fault(byArc.toString(), new TreeMap<>(byArc));
    }

    @Test
    void oneDirectionSparesTheOtherAndTheControlChannel() {
        TestLab net = new Sketch("A-B A-C C-B").start();
        net.connect("there", "A", "B", 4);
        net.connect("back", "B", "A", 4);
        net.lab.setFault(fibers(Map.of(0, 1L)), true);
        net.assertSound();
        assertThat(net.outages())
                .singleElement()
                .extracting(outage -> outage.order().id())
                .isEqualTo("there");
        assertThat(List.of(net.route("there"), net.route("back"))).containsExactly("ACB", "BA");
        assertThat(net.events(Event.Kind.ADJACENCY_DOWN)).isEmpty();
        assertThat(net.events(Event.Kind.LOSS_OF_LIGHT))
                .singleElement()
                .extracting(Event::node)
                .isEqualTo(net.node("B"));
    }

    @Test
    void trafficMovesToAnotherFiberOfTheBundleAndUnprotectedTrafficWaits() {
        TestLab net = new Sketch("A-B").wavelengths(2).fibers(2).start();
        net.connect("c1", "A", "B", 16);
        net.request("waits", "B", "A", 16, Scheme.NONE);
        net.settle();
        Fault first = fibers(Map.of(0, 1L, 1, 1L));
        net.lab.setFault(first, true);
        net.run(5000);
        net.assertSound();
        assertThat(net.history("c1").route().hops().get(0).fiber()).isEqualTo(1);
        assertThat(net.status("waits")).isEqualTo(ConnectionStatus.DOWN);
        net.lab.setFault(first, false);
        net.run(10);
        assertThat(net.status("waits")).isEqualTo(ConnectionStatus.UP);
        net.assertSound();
    }

    @Test
    void aLinkStaysDarkUntilEveryFaultOnItIsRepaired() {
        TestLab net = new Sketch("A-B B-C").start();
        net.connect("c1", "A", "B", 4);
        Fault node = Fault.ofLinks("node:B", net.topology, List.of(0, 1));
        net.lab.setFault(node, true);
        net.cut("AB");
        net.lab.setFault(node, false);
        net.assertSound();
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.DOWN);
        net.repair("AB");
        net.assertSound();
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
    }
}
