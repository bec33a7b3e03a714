package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PceTest {
    @Test
    void overlappingRequestsShareALightpathThatIsNotUpYet() {
        TestLab net = new Sketch("A-B:1000").wavelengths(1).start();
        IntStream.rangeClosed(1, 5).forEach(i -> net.request("c" + i, "A", "B", 4));
        net.assertSound();
        assertThat(net.events(Event.Kind.LIGHTPATH_UP)).hasSize(1);
        assertThat(net.events(Event.Kind.UP)).hasSize(4);
        assertThat(net.history("c5").refusal().cause()).isEqualTo("no_wavelength");
        assertThat(net.events(Event.Kind.CRANKBACK)).isEmpty();
    }

    @Test
    void whatWasReleasedIsHandedOutBeforeFloodingShowsIt() {
        TestLab net = new Sketch("A-B").wavelengths(1).transceivers(1).start();
        net.connect("c1", "A", "B", 16);
        net.disconnect("c1");
        net.connect("c2", "A", "B", 16);
        assertThat(net.status("c2")).isEqualTo(ConnectionStatus.UP);
    }

    @Test
    void aHoldExpiresIfNothingIsHeardOfIt() {
        TestLab net = new Sketch("A-B").wavelengths(1).start();
        net.rewrite = signal -> signal.hasPathReply() || signal.hasStateReport() ? Signal.getDefaultInstance() : signal;
        net.request("unheard", "A", "B", 16);
        net.run(100);
        net.rewrite = signal -> signal.hasStateReport() ? Signal.getDefaultInstance() : signal;
        net.request("early", "A", "B", 16);
        net.run(10_000);
        net.connect("late", "A", "B", 16);
        assertThat(net.history("unheard").refusal().cause()).isEqualTo("pce_timeout");
        assertThat(net.status("early")).isEqualTo(ConnectionStatus.BLOCKED);
        assertThat(net.events(Event.Kind.HOLD_EXPIRED))
                .extracting(Event::connection)
                .containsExactly("unheard");
        assertThat(net.status("late")).isEqualTo(ConnectionStatus.UP);
    }

    @Test
    void aRestartedPceLearnsEverythingAgain() {
        TestLab net = new Sketch("A-B B-C").wavelengths(2).start();
        net.connect("full", "B", "C", 16);
        net.connect("half", "B", "C", 8);
        net.sent.clear();
        net.request("asked", "C", "A", 4);
        net.run(1);
        net.crash("PCE");
        net.restart("PCE");
        net.run(1000);
        assertThat(net.sent(Signal.KindCase.STATE_REPORT))
                .extracting(report -> report.getStateReport().getLsp().getId())
                .contains("full", "half");
        assertThat(net.status("asked")).isEqualTo(ConnectionStatus.UP);

        net.connect("joins", "B", "C", 8);
        net.connect("blocked", "B", "C", 1);
        assertThat(net.history("joins").route()).isEqualTo(net.history("half").route());
        assertThat(net.status("blocked")).isEqualTo(ConnectionStatus.BLOCKED);
        net.disconnect("full");
        net.connect("replaces", "B", "C", 16);
        assertThat(net.status("replaces")).isEqualTo(ConnectionStatus.UP);
        assertThat(net.events(Event.Kind.CRANKBACK)).isEmpty();
        net.assertSound();
    }
}
