package dev.fiberlab.orchestrator.internal.lab.audit;

import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.BACKUP;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.S;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.SU;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.SW;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.T;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.U;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.UT;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.V;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.W;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.WORKING;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.WT;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.connection;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.lightpath;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.violations;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.transceiver;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.BROKEN_BACKUP;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.ORPHANED_RESOURCE;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.OVERBOOKED_BACKUP;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.SHARED_RISK;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.WRONG_DARK_LINKS;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.WRONG_PROTECTION;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.WRONG_SELECTION;
import static dev.fiberlab.proto.internal.RouteProto.ProtectionScheme.DEDICATED;
import static dev.fiberlab.proto.internal.RouteProto.ProtectionScheme.SHARED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each way to damage a protected network, and the violation that the audit must find for it. */
class DamagedProtectionTest {
    @ParameterizedTest(name = "{0}, lightpath level {1}: {3}")
    @MethodSource("damages")
    void findsOnceQuiet(
            ProtectionScheme scheme,
            boolean lightpathLevel,
            Violation.Kind kind,
            String text,
            Consumer<ProtectedNetwork> damage) {
        var network = new ProtectedNetwork(scheme, lightpathLevel);
        damage.accept(network);
        assertThat(violations(network.snapshot(false))).noneMatch(found -> found.kind() == kind);
        assertThat(violations(network.snapshot(true)))
                .anyMatch(found -> found.kind() == kind && found.message().contains(text));
        if (Set.of(BROKEN_BACKUP, SHARED_RISK, OVERBOOKED_BACKUP).contains(kind)) {
            assertThat(Audit.protectedConnections(network.snapshot(true))).doesNotContain("x");
        }
    }

    static Stream<Arguments> damages() {
        return Stream.of(
                damage(DEDICATED, false, BROKEN_BACKUP, "link wt is cut", n -> n.cutLinks.add(WT)),
                damage(
                        SHARED,
                        false,
                        BROKEN_BACKUP,
                        "fiber 0 of link sw is dark toward W",
                        n -> n.darkFibersByArc.put(2 * SW, 1L)),
                damage(SHARED, true, BROKEN_BACKUP, "link wt is cut", n -> n.cutLinks.add(WT)),
                damage(
                        DEDICATED,
                        false,
                        BROKEN_BACKUP,
                        "at T is idle, not standby",
                        n -> n.entry(T, "x", BACKUP).setMode(Mode.IDLE)),
                damage(
                        SHARED,
                        false,
                        BROKEN_BACKUP,
                        "at S is through, not reserved",
                        n -> n.entry(S, "x", BACKUP).setMode(Mode.THROUGH)),
                damage(
                        SHARED,
                        false,
                        BROKEN_BACKUP,
                        "at rate 5, not 6",
                        n -> n.entry(S, "x", BACKUP).setRate(5)),
                damage(
                        SHARED,
                        false,
                        BROKEN_BACKUP,
                        "delivered to S, not T",
                        n -> n.entry(S, "x", BACKUP).clearTransmitter()),
                damage(
                        DEDICATED,
                        false,
                        BROKEN_BACKUP,
                        "the connection is down",
                        n -> n.speakers.get(S).getConnectionsBuilder(0).setUp(false)),
                damage(
                        DEDICATED,
                        false,
                        BROKEN_BACKUP,
                        "the protection is restore",
                        n -> n.speakers
                                .get(S)
                                .getConnectionsBuilder(0)
                                .getOrderBuilder()
                                .clearProtection()),
                damage(
                        DEDICATED,
                        true,
                        BROKEN_BACKUP,
                        "at W is reserved, not through",
                        n -> n.crossConnect(W, "lx", BACKUP).setMode(Mode.RESERVED)),
                damage(
                        DEDICATED,
                        true,
                        BROKEN_BACKUP,
                        "ends at receiver 3 at T, not receiver 0",
                        n -> n.crossConnect(T, "lx", BACKUP).setOutput(transceiver(3))),
                damage(
                        SHARED,
                        true,
                        BROKEN_BACKUP,
                        "starts at transmitter 3 at S, not transmitter 0",
                        n -> n.crossConnect(S, "lx", BACKUP).setInput(transceiver(3))),
                damage(
                        SHARED,
                        true,
                        BROKEN_BACKUP,
                        "nothing takes",
                        n -> n.at(W).removeCrossConnects(0)),
                damage(
                        SHARED,
                        true,
                        BROKEN_BACKUP,
                        "starts at no transmitter",
                        n -> n.speakers.get(S).getLightpathsBuilder(0).setBackup(lightpath("lx", 9))),
                damage(DEDICATED, false, SHARED_RISK, "shares link su", n -> moveBackup(n, 0)),
                damage(SHARED, false, SHARED_RISK, "shares SRLG duct", n -> {
                    n.disjointBy(Disjointness.SRLG);
                    moveBackup(n, 1);
                }),
                damage(DEDICATED, true, SHARED_RISK, "shares SRLG duct", n -> {
                    n.disjointBy(Disjointness.NODE);
                    n.light(lightpath("lx", 9), 0, V, 3, Mode.THROUGH, Mode.STANDBY);
                    n.speakers.get(S).getLightpathsBuilder(0).setBackup(lightpath("lx", 9));
                }),
                damage(
                        SHARED,
                        false,
                        OVERBOOKED_BACKUP,
                        "carries 7 units, and a failure of SRLG duct would add 10",
                        n -> {
                            n.disjointBy(Disjointness.SRLG);
                            n.groom(connection("z", WORKING), 7, 2, Mode.THROUGH, Mode.THROUGH);
                        }),
                damage(
                        SHARED,
                        true,
                        OVERBOOKED_BACKUP,
                        "SRLG duct would hit both",
                        n -> n.disjointBy(Disjointness.SRLG)),
                damage(
                        SHARED,
                        true,
                        OVERBOOKED_BACKUP,
                        "but in use by lightpath lz",
                        n -> n.light(lightpath("lz", WORKING), 3, W, 0, Mode.THROUGH, Mode.THROUGH)),
                damage(
                        DEDICATED,
                        false,
                        WRONG_SELECTION,
                        "takes instance 3 too",
                        n -> n.entry(T, "x", BACKUP).setMode(Mode.THROUGH)),
                damage(
                        DEDICATED,
                        true,
                        WRONG_SELECTION,
                        "takes instance 3 instead",
                        ProtectedNetwork::turnLightpathSelector),
                damage(
                        SHARED,
                        true,
                        WRONG_PROTECTION,
                        "rides lx, which has protection restore",
                        n -> n.speakers
                                .get(S)
                                .getLightpathsBuilder(0)
                                .clearBackup()
                                .getProtectionBuilder()
                                .clearScheme()),
                damage(
                        SHARED,
                        true,
                        WRONG_PROTECTION,
                        "rides lx, which has no recovery",
                        n -> n.speakers.get(S).removeLightpaths(0)),
                damage(
                        SHARED,
                        false,
                        ORPHANED_RESOURCE,
                        "connection x (instance 3)",
                        n -> n.speakers.get(S).getConnectionsBuilder(0).clearBackup()),
                damage(
                        SHARED,
                        true,
                        ORPHANED_RESOURCE,
                        "lightpath lx (instance 3)",
                        n -> n.speakers.get(S).getLightpathsBuilder(0).clearBackup()),
                damage(
                        SHARED,
                        true,
                        WRONG_DARK_LINKS,
                        "at U has the dark fibers [] on link su instead of [1]",
                        n -> n.darkFibersByArc.put(2 * SU, 2L)),
                damage(
                        SHARED,
                        true,
                        WRONG_DARK_LINKS,
                        "at U has the dark fibers [0] on link ut instead of []",
                        n -> n.at(U).putDarkFibers(UT, 1)));
    }

    private static void moveBackup(ProtectedNetwork network, int transceiver) {
        network.entry(S, "x", BACKUP).setTransmitter(transceiver);
        network.entry(T, "x", BACKUP).setReceiver(transceiver);
    }

    private static Arguments damage(
            ProtectionScheme scheme,
            boolean lightpathLevel,
            Violation.Kind kind,
            String text,
            Consumer<ProtectedNetwork> damage) {
        return Arguments.of(scheme, lightpathLevel, kind, text, damage);
    }
}
