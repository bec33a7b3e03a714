package dev.fiberlab.orchestrator.internal.lab.runtime;

import static dev.fiberlab.orchestrator.internal.lab.runtime.TestLab.ms;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.ErrorSpec;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.lab.report.DisplayNames;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class SignalingTest {
    @Test
    void aSetupAndItsTeardownSendExactlyTheseMessages() {
        TestLab net = new Sketch("A-B B-C").start();
        long startNanos = net.lab.nowNanos();
        net.connect("c1", "A", "C", 4);
        assertThat(transcript(net, startNanos))
                .containsExactly(
                        "0.0 A>PCE PATH_REQUEST",
                        "0.0 PCE>A PATH_REPLY",
                        "0.5 A>B LIGHTPATH_PATH",
                        "0.5 A>C CONNECTION_PATH",
                        "1.0 B>C LIGHTPATH_PATH",
                        "3.5 C>B LIGHTPATH_RESV",
                        "3.5 C>A CONNECTION_RESV",
                        "4.0 B>A LIGHTPATH_RESV",
                        "104.0 A>PCE STATE_REPORT");

        startNanos = net.lab.nowNanos();
        net.disconnect("c1");
        net.assertEmpty();
        assertThat(transcript(net, startNanos))
                .containsExactly(
                        "0.0 A>PCE STATE_REPORT",
                        "0.5 A>C PATH_TEAR",
                        "0.5 A>C TEAR_CONFIRM",
                        "0.5 A>B PATH_TEAR",
                        "1.0 B>C PATH_TEAR",
                        "1.5 C>A TEAR_CONFIRM");
        assertThat(net.history("c1").teardownNanos()).isEqualTo(ms(2));
    }

    /** Each line has the milliseconds at which a message reached the end of its first link. */
    private static List<String> transcript(TestLab net, long startNanos) {
        var naming = new DisplayNames(net.topology);
        return net.sent.stream()
                .filter(sent -> sent.atNanos() >= startNanos)
                .map(sent -> (sent.atNanos() - startNanos) / 1e6 + " "
                        + naming.node(sent.datagram().getSource()) + ">"
                        + naming.node(sent.datagram().getDestination()) + " "
                        + sent.signal().getKindCase())
                .toList();
    }

    @Test
    void theLabelSetNarrowsAndOverridesThePceWavelength() {
        TestLab net = new Sketch("A-B B-C C-D").start();
        net.squat("B", "BC", 0, 3);
        net.squat("C", "CD", 2);
        net.connect("c1", "A", "D", 4);
        assertThat(labelSets(net)).containsExactly("{0, 1, 2, 3}", "{1, 2}", "{1}");
        assertThat(net.wavelengths("c1")).containsExactly(1, 1, 1);
        assertThat(net.events(Event.Kind.CRANKBACK)).isEmpty();
        // A and B switch again, one after the other, once they learn the label.
        assertThat(net.history("c1").setupNanos()).isEqualTo(ms(3 + 3 * 2));
    }

    @Test
    void theLabelSetWidensAtAConverter() {
        TestLab net = new Sketch("A-B B-C").converter("B").start();
        net.squat("A", "AB", 1, 2, 3);
        net.squat("B", "BC", 0);
        net.connect("c1", "A", "C", 4);
        assertThat(labelSets(net)).containsExactly("{0}", "{1, 2, 3}");
        assertThat(net.wavelengths("c1")).containsExactly(0, 3);
    }

    private static List<String> labelSets(TestLab net) {
        return net.sent(Signal.KindCase.LIGHTPATH_PATH).stream()
                .map(path -> BitSet.valueOf(
                                path.getLightpathPath().getLabelSet().toByteArray())
                        .toString())
                .toList();
    }

    @Test
    void crankbackExcludesAllThatFailedAndIsBounded() {
        String fan = "A-B B-Z A-C:200 C-Z A-D:300 D-Z";
        for (int limit : List.of(1, 2)) {
            TestLab net = new Sketch(fan).wavelengths(1).crankbacks(limit).start();
            net.squat("B", "BZ", 0);
            net.squat("C", "CZ", 0);
            net.connect("c1", "A", "Z", 4);
            assertThat(net.events(Event.Kind.CRANKBACK)).hasSize(limit);
            if (limit == 1) {
                assertThat(net.history("c1").refusal().cause()).isEqualTo("crankback_limit");
            } else {
                assertThat(net.route("c1")).isEqualTo("ADZ");
            }
        }
    }

    @Test
    void softStateFreesWhatALostTeardownLeft() {
        TestLab net = new Sketch("A-B B-C").start();
        net.connect("c1", "A", "C", 4);
        net.rewrite = signal -> signal.hasPathTear() ? Signal.getDefaultInstance() : signal;
        net.disconnect("c1");
        net.run(60_000);
        assertThat(net.owners()).containsExactly("lp1@B", "lp1@C", "c1@C");
        net.rewrite = signal -> signal;
        net.run(140_000);
        net.assertEmpty();
        assertThat(net.events(Event.Kind.STATE_EXPIRED)).isNotEmpty();
    }

    @Test
    void aRefreshFindsStateThatANodeHasLost() {
        TestLab net = new Sketch("A-B B-C").start();
        net.connect("c1", "A", "C", 4);
        net.rewrite = signal -> signal.hasRefresh() ? Signal.getDefaultInstance() : signal;
        while (net.events(Event.Kind.STATE_EXPIRED).isEmpty()) {
            net.run(1000);
        }
        net.rewrite = signal -> signal;
        net.run(31_000);
        net.assertSound();
        assertThat(net.events(Event.Kind.HIT))
                .singleElement()
                .extracting(hit -> hit.error().code())
                .isEqualTo(ErrorSpec.Code.STATE_LOST);
        assertThat(net.status("c1")).isEqualTo(ConnectionStatus.UP);
    }

    @Test
    void aSetupThatGetsNoAnswerIsGivenUpAndFreed() {
        TestLab net = new Sketch("A-B B-C").start();
        net.rewrite = signal -> signal.hasLightpathResv() ? Signal.getDefaultInstance() : signal;
        net.connect("c1", "A", "C", 4);
        assertThat(net.history("c1").refusal().cause()).isEqualTo("setup_timeout");
        net.assertEmpty();
    }

    @Test
    void aOneWayRingIsSignaledOverTwoWayControlChannels() {
        TestLab net = new Sketch("A>B B>C C>A").start();
        net.connect("c1", "B", "A", 4);
        assertThat(net.route("c1")).isEqualTo("BCA");
        net.assertSound();
    }
}
