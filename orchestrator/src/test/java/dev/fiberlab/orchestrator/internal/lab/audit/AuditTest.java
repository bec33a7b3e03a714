package dev.fiberlab.orchestrator.internal.lab.audit;

import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.A;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.AB;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.ATTACHMENT;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.B;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.BC;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.C;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.C1;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.CD;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.D;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.DE;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.LP1;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.LP2;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.LP9;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.NOW_NANOS;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.channel;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.order;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.transceiver;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.IMPOSSIBLE_CONVERSION;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.MISCONNECTION;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.NO_LIGHT;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.NO_SUCH_RESOURCE;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.ORPHANED_RESOURCE;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.OVERFULL_LIGHTPATH;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.TRANSCEIVER_CLASH;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.WAVELENGTH_CLASH;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.WRONG_DARK_LINKS;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.WRONG_DATABASE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fiberlab.agent.internal.model.MalformedMessageException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AuditTest {
    private final SampleNetwork network = new SampleNetwork();

    @Test
    void aSoundNetworkHasNoViolation() {
        assertThat(Audit.check(network.snapshot(true))).isEmpty();
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource({"switchFaults", "connectionFaults"})
    void findsAtAnyTime(Violation.Kind kind, String text, Consumer<SampleNetwork> damage) {
        damage.accept(network);
        for (boolean quiet : List.of(false, true)) {
            assertThat(Audit.check(network.snapshot(quiet)))
                    .anyMatch(found -> found.kind() == kind && found.message().contains(text));
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("leftovers")
    void findsOnlyWhenQuiet(Violation.Kind kind, String text, Consumer<SampleNetwork> damage) {
        damage.accept(network);
        assertThat(Audit.check(network.snapshot(false))).isEmpty();
        assertThat(Audit.check(network.snapshot(true)))
                .anyMatch(found -> found.kind() == kind && found.message().contains(text));
    }

    @Test
    void aBlankTerminalDoesNotGetAsFarAsTheAudit() {
        network.crossConnect(A, 0).clearOutput();
        assertThatThrownBy(() -> network.snapshot(true)).isInstanceOf(MalformedMessageException.class);
    }

    @Test
    void whatLiesBehindACutIsStillInUse() {
        network.cutLinks.add(AB);
        assertThat(Audit.check(network.snapshot(true)))
                .extracting(Violation::kind)
                .contains(NO_LIGHT)
                .doesNotContain(ORPHANED_RESOURCE);
    }

    private static Arguments fault(Violation.Kind kind, String text, Consumer<SampleNetwork> damage) {
        return Arguments.of(kind, text, damage);
    }

    static Stream<Arguments> switchFaults() {
        return Stream.of(
                fault(
                        WAVELENGTH_CLASH,
                        "outgoing wavelength 2 of fiber 1 of link ab at A is held by lightpath lp1 (instance 11) and lightpath lp9",
                        n -> n.join(A, LP9, transceiver(0), channel(AB, 1, 2))),
                fault(
                        WAVELENGTH_CLASH,
                        "incoming wavelength 2",
                        n -> n.join(B, LP9, channel(AB, 1, 2), transceiver(0))),
                fault(TRANSCEIVER_CLASH, "transmitter 1 at A", n -> n.join(A, LP9, transceiver(1), channel(AB, 0, 0))),
                fault(TRANSCEIVER_CLASH, "receiver 0 at C", n -> n.join(C, LP9, channel(BC, 0, 0), transceiver(0))),
                fault(NO_SUCH_RESOURCE, "wavelength 4", n -> n.join(A, LP9, transceiver(0), channel(AB, 0, 4))),
                fault(NO_SUCH_RESOURCE, "fiber 2", n -> n.join(A, LP9, transceiver(0), channel(AB, 2, 0))),
                fault(NO_SUCH_RESOURCE, "link bc at A", n -> n.join(A, LP9, transceiver(0), channel(BC, 0, 0))),
                fault(NO_SUCH_RESOURCE, "link #4", n -> n.join(B, LP9, transceiver(0), channel(ATTACHMENT, 0, 0))),
                fault(NO_SUCH_RESOURCE, "link cd at D", n -> n.join(D, LP9, transceiver(0), channel(CD, 0, 0))),
                fault(NO_SUCH_RESOURCE, "link cd at C", n -> n.join(C, LP9, channel(CD, 0, 0), transceiver(1))),
                fault(NO_SUCH_RESOURCE, "transmitter 2", n -> n.join(A, LP9, transceiver(2), channel(AB, 0, 0))),
                fault(
                        NO_SUCH_RESOURCE,
                        "receiver 4294967295",
                        n -> n.entry(C, 0).setReceiver(-1)),
                fault(NO_SUCH_RESOURCE, "transmitter 2", n -> n.entry(A, 0).setTransmitter(2)),
                fault(
                        IMPOSSIBLE_CONVERSION,
                        "from wavelength 2 to 0 at B, whose conversion is range:1",
                        n -> n.crossConnect(B, 0).setOutput(channel(BC, 0, 0))),
                fault(
                        OVERFULL_LIGHTPATH,
                        "lp1 (instance 11) from transmitter 1 at A carries 17 units",
                        n -> n.entry(A, 1).setRate(13)),
                fault(OVERFULL_LIGHTPATH, "4294967299 units", n -> n.entry(A, 1).setRate(-1)));
    }

    static Stream<Arguments> connectionFaults() {
        return Stream.of(
                fault(
                        NO_LIGHT,
                        "c1 is up, but the fabric at A has no entry",
                        n -> n.at(A).removeFabric(0)),
                fault(
                        NO_LIGHT,
                        "at C has no entry for it from receiver 0",
                        n -> n.entry(C, 0).setReceiver(1)),
                fault(
                        NO_LIGHT,
                        "at D has no entry",
                        n -> n.entry(D, 0).getOwnerBuilder().setInstance(20)),
                fault(
                        NO_LIGHT,
                        "no lightpath starts at transmitter 0 at C",
                        n -> n.at(C).removeCrossConnects(1)),
                fault(
                        NO_LIGHT,
                        "nothing takes incoming wavelength 2",
                        n -> n.at(B).clearCrossConnects()),
                fault(
                        NO_LIGHT,
                        "link cd at B does not exist",
                        n -> n.crossConnect(B, 0).setOutput(channel(CD, 0, 0))),
                fault(
                        NO_LIGHT,
                        "straight to a receiver",
                        n -> n.crossConnect(A, 0).setOutput(transceiver(0))),
                fault(NO_LIGHT, "c1 is up, but in lightpath lp2 link cd is cut", n -> n.cutLinks.add(CD)),
                fault(
                        NO_LIGHT,
                        "at B has not settled",
                        n -> n.crossConnect(B, 0).setSettledAtNanos(NOW_NANOS + 1)),
                fault(NO_LIGHT, "at D has not settled", n -> n.entry(D, 0).setSettledAtNanos(NOW_NANOS + 1)),
                fault(NO_LIGHT, "at rate 1, not 4", n -> n.entry(C, 0).setRate(1)),
                fault(NO_LIGHT, "the light loops", n -> {
                    n.crossConnect(B, 0).setOutput(channel(AB, 1, 2));
                    n.join(A, LP1, channel(AB, 1, 2), channel(AB, 1, 2));
                }),
                fault(NO_LIGHT, "loops through the fabric at C", n -> {
                    n.crossConnect(C, 1).setOutput(channel(BC, 0, 0));
                    n.join(B, LP2, channel(BC, 0, 0), channel(BC, 0, 0));
                    n.join(C, LP2, channel(BC, 0, 0), transceiver(0));
                }),
                fault(
                        MISCONNECTION,
                        "c1 is up, but it is delivered to C, not D",
                        n -> n.entry(C, 0).clearTransmitter()),
                fault(
                        MISCONNECTION,
                        "cross-connect of lightpath lp9 (instance 19) at B",
                        n -> n.crossConnect(B, 0).setOwner(LP9)),
                fault(
                        MISCONNECTION,
                        "lp1 (instance 10) at C",
                        n -> n.crossConnect(C, 0).getOwnerBuilder().setInstance(10)),
                fault(MISCONNECTION, "lp9 (instance 19) at B", n -> n.join(B, LP9, channel(AB, 1, 2), transceiver(0))),
                fault(
                        MISCONNECTION,
                        "connections c1 and c3",
                        n -> n.speakers
                                .get(A)
                                .addConnectionsBuilder()
                                .setOrder(order("c3", A, D, 4))
                                .setUp(true)
                                .setLsp(C1)));
    }

    static Stream<Arguments> leftovers() {
        return Stream.of(
                fault(
                        ORPHANED_RESOURCE,
                        "lp9 (instance 19) has a cross-connect at B",
                        n -> n.join(B, LP9, channel(AB, 0, 0), channel(BC, 0, 0))),
                fault(
                        ORPHANED_RESOURCE,
                        "c1 (instance 21) has a fabric entry at D",
                        n -> n.groom(D, C1, 4).setReceiver(1)),
                fault(
                        ORPHANED_RESOURCE,
                        "lp2 (instance 12) has a cross-connect at D",
                        n -> n.speakers.get(A).getConnectionsBuilder(1).setUp(false)),
                fault(
                        ORPHANED_RESOURCE,
                        "c2 (instance 22) has a fabric entry at C",
                        n -> n.speakers.get(A).removeConnections(2)),
                fault(
                        WRONG_DARK_LINKS,
                        "at A has the dark links [ab], but its cut links are []",
                        n -> n.at(A).addDarkLinks(AB)),
                fault(
                        WRONG_DARK_LINKS,
                        "at E has the dark links [], but its cut links are [de]",
                        n -> n.cutLinks.add(DE)),
                fault(WRONG_DATABASE, "is missing", n -> n.speakers.get(C).removeDatabase(0)));
    }
}
