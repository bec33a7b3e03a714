package dev.fiberlab.orchestrator.internal.audit;

import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.BACKUP;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.S;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.SU;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.SW;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.T;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.TOPOLOGY;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.U;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.UT;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.V;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.W;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.WORKING;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.WT;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.connection;
import static dev.fiberlab.orchestrator.internal.audit.ProtectedNetwork.lightpath;
import static dev.fiberlab.orchestrator.internal.audit.SampleNetwork.channel;
import static dev.fiberlab.orchestrator.internal.audit.SampleNetwork.transceiver;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.BROKEN_BACKUP;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.NO_LIGHT;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.ORPHANED_RESOURCE;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.OVERBOOKED_BACKUP;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.SHARED_RISK;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.TRANSCEIVER_CLASH;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.WAVELENGTH_CLASH;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.WRONG_DARK_LINKS;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.WRONG_DATABASE;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.WRONG_SELECTION;
import static dev.fiberlab.orchestrator.internal.audit.Violation.Kind.WRONG_SURVIVAL;
import static dev.fiberlab.proto.internal.ProtectionScheme.DEDICATED;
import static dev.fiberlab.proto.internal.ProtectionScheme.SHARED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.TextFormat;
import dev.fiberlab.proto.internal.Disjointness;
import dev.fiberlab.proto.internal.LightpathAdvertisement;
import dev.fiberlab.proto.internal.LinkAdvertisement;
import dev.fiberlab.proto.internal.LsaBody;
import dev.fiberlab.proto.internal.Mode;
import dev.fiberlab.proto.internal.NodeAdvertisement;
import dev.fiberlab.proto.internal.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteHop;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProtectionAuditTest {
    @ParameterizedTest
    @CsvSource({"DEDICATED, false, 20", "SHARED, false, 12", "DEDICATED, true, 64", "SHARED, true, 32"})
    void soundBackupsPassAndAreCounted(ProtectionScheme scheme, boolean lightpathLevel, long backup) {
        NetworkSnapshot snapshot = new ProtectedNetwork(scheme, lightpathLevel).snapshot(true);
        assertThat(violations(snapshot)).isEmpty();
        assertThat(Audit.protectedConnections(snapshot)).containsExactly("x", "y");
        assertThat(Capacity.of(snapshot))
                .containsEntry(scheme, new Capacity(20, backup))
                .containsEntry(ProtectionScheme.NONE, new Capacity(0, 0));
    }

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
                        ProtectionAuditTest::turnLightpathSelector),
                damage(
                        SHARED,
                        true,
                        WRONG_SURVIVAL,
                        "rides lx, which has protection restore",
                        n -> n.speakers
                                .get(S)
                                .getLightpathsBuilder(0)
                                .clearBackup()
                                .getSurvivalBuilder()
                                .clearScheme()),
                damage(
                        SHARED,
                        true,
                        WRONG_SURVIVAL,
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

    @Test
    void aPoolMayFillTheLightpathExactlyAndOnlyItsExcessIsInDoubt() {
        var network = new ProtectedNetwork(SHARED, false);
        network.groom(connection("z", WORKING), 10, 2, Mode.THROUGH, Mode.THROUGH);
        assertThat(Audit.protectedConnections(network.snapshot(true))).containsExactly("x", "y");
        network.entry(S, "z", WORKING).setRate(11);
        assertThat(Audit.protectedConnections(network.snapshot(true))).containsExactly("y");
    }

    @Test
    void aMissingBackupIsNoViolation() {
        var network = new ProtectedNetwork(DEDICATED, false);
        network.speakers.get(S).getConnectionsBuilder(0).clearBackup();
        network.at(S).removeFabric(1);
        network.at(T).removeFabric(1);
        assertThat(violations(network.snapshot(true))).isEmpty();
        assertThat(Audit.protectedConnections(network.snapshot(true))).containsExactly("y");
    }

    @Test
    void onlyTheDarkFiberAndDirectionStopLight() {
        var network = new ProtectedNetwork(DEDICATED, false);
        network.darkFibersByArc.putAll(Map.of(2 * SU, 2L, 2 * SU + 1, 3L));
        network.at(U).putDarkFibers(SU, 2);
        network.at(S).putDarkFibers(SU, 3);
        assertThat(violations(network.snapshot(true))).isEmpty();
        assertThat(advertised(network, Subject.ofLink(U, SU))).contains("dark_fibers 0 instead of 2");
        assertThat(state(network, "/links/0/dark_fibers"))
                .isEqualTo("[{from:S,to:U,fibers:[1]},{from:U,to:S,fibers:[0,1]}]");

        network.darkFibersByArc.put(2 * SU, 1L);
        assertThat(violations(network.snapshot(false)))
                .extracting(Violation::kind)
                .containsExactly(NO_LIGHT);
    }

    @Test
    void trafficFollowsTheTailEndBeforeTheHeadEndKnows() {
        var network = new ProtectedNetwork(DEDICATED, false);
        network.cutLinks.add(SU);
        network.entry(T, "x", WORKING).setMode(Mode.STANDBY);
        assertThat(violations(network.snapshot(false)))
                .extracting(Violation::kind)
                .containsExactly(NO_LIGHT);
        network.entry(T, "x", BACKUP).setMode(Mode.THROUGH);
        assertThat(violations(network.snapshot(false))).isEmpty();
        assertThat(state(network, "/connections/0/working")).isEqualTo("[spare]");

        network = new ProtectedNetwork(DEDICATED, true);
        network.cutLinks.add(SU);
        turnLightpathSelector(network);
        assertThat(violations(network.snapshot(false))).isEmpty();
        assertThat(state(network, "/lightpaths/0/hops/0/link")).isEqualTo("sw");
    }

    @Test
    void onlySiblingsShareATransceiverAndOnlyReservationsAChannel() {
        var network = new ProtectedNetwork(SHARED, true);
        network.crossConnect(T, "lx", BACKUP).setOutput(transceiver(1));
        assertThat(violations(network.snapshot(false)))
                .extracting(Violation::kind)
                .containsExactly(TRANSCEIVER_CLASH);

        network = new ProtectedNetwork(DEDICATED, true);
        network.crossConnect(S, "lx", BACKUP).setOutput(channel(SU, 0, 0));
        assertThat(violations(network.snapshot(false)))
                .extracting(Violation::kind)
                .containsExactly(WAVELENGTH_CLASH);
    }

    @Test
    void aNodeIsARiskUnlessItIsAnEnd() {
        List<RouteHop> hops = List.of(
                RouteHop.newBuilder().setLink(SU).setFrom(S).setTo(U).build(),
                RouteHop.newBuilder().setLink(UT).setFrom(U).setTo(T).build());
        assertThat(Risks.of(TOPOLOGY, hops, Disjointness.NODE).names())
                .containsExactly("link su", "SRLG duct", "node U", "link ut");
        assertThat(Risks.of(TOPOLOGY, hops, Disjointness.SRLG).names())
                .containsExactly("link su", "SRLG duct", "link ut");
    }

    @Test
    void advertisementsAllowForReservations() {
        var pooled = new ProtectedNetwork(SHARED, false);
        assertThat(advertised(pooled, Subject.ofLightpath(S, "spare"))).contains("unreserved 0 instead of 10");
        pooled.disjointBy(Disjointness.SRLG);
        assertThat(advertised(pooled, Subject.ofLightpath(S, "spare"))).contains("unreserved 0 instead of 6");

        var network = new ProtectedNetwork(SHARED, true);
        assertThat(advertised(network, Subject.ofLink(S, SW))).contains("unreserved 0 instead of 112");
        assertThat(advertised(network, Subject.ofNode(S))).contains("free_transmitters 0 instead of 2");
        network.entry(S, "x", WORKING).setTransmitter(3);
        assertThat(advertised(network, Subject.ofNode(S))).contains("free_transmitters 0 instead of 1");
    }

    @Test
    void aRecoveringLightpathIsAdvertisedByItsCarrier() throws TextFormat.ParseException {
        LsaBody body = TextFormat.parse("""
                lightpath {unreserved: 10 srlgs: 'duct' survival {scheme: DEDICATED lightpath_level: true disjointness: LINK}
                  route {lightpath: 'lx' instance: 1 hops {link: 0 from: 0 to: 2} hops {link: 1 from: 2 to: 1}}}
                """, LsaBody.class);
        ExpectedAdvertisement expected = expected(new ProtectedNetwork(DEDICATED, true), Subject.ofLightpath(S, "lx"));
        assertThat(expected.difference(body)).isEmpty();
        assertThat(expected.difference(body.toBuilder()
                        .setLightpath(body.getLightpath().toBuilder().clearSurvival())
                        .build()))
                .isEqualTo("has the wrong survival");
    }

    @Test
    void theStateHoldsBackupsAtBothLevels() {
        assertThat(state(new ProtectedNetwork(SHARED, false), "/connections/0"))
                .contains("recovery_level:connection", "working:[lx],backup:[spare]");
        var network = new ProtectedNetwork(SHARED, true);
        assertThat(state(network, "/connections/0")).contains("recovery_level:lightpath", "working:[lx],backup:[]");
        assertThat(state(network, "/lightpaths/1"))
                .endsWith(
                        "protection:shared,backup:[{link:sw,from:S,to:W,fiber:0,wavelength:0},{link:wt,from:W,to:T,fiber:0,wavelength:0}]}");
    }

    private static void moveBackup(ProtectedNetwork network, int transceiver) {
        network.entry(S, "x", BACKUP).setTransmitter(transceiver);
        network.entry(T, "x", BACKUP).setReceiver(transceiver);
    }

    private static void turnLightpathSelector(ProtectedNetwork network) {
        network.crossConnect(T, "lx", WORKING).setMode(Mode.STANDBY);
        network.crossConnect(T, "lx", BACKUP).setMode(Mode.THROUGH);
    }

    private static Arguments damage(
            ProtectionScheme scheme,
            boolean lightpathLevel,
            Violation.Kind kind,
            String text,
            Consumer<ProtectedNetwork> damage) {
        return Arguments.of(scheme, lightpathLevel, kind, text, damage);
    }

    private static List<Violation> violations(NetworkSnapshot snapshot) {
        return Audit.check(snapshot).stream()
                .filter(found -> found.kind() != WRONG_DATABASE)
                .toList();
    }

    private static String state(ProtectedNetwork network, String pointer) {
        return StateDocument.of(network.snapshot(true), List.of())
                .at(pointer)
                .toString()
                .replace("\"", "");
    }

    private static ExpectedAdvertisement expected(ProtectedNetwork network, Subject subject) {
        var routes = new Routes(network.snapshot(true));
        return ExpectedAdvertisements.of(routes, new SharedPools(routes)).stream()
                .filter(expected -> expected.subject.equals(subject))
                .findFirst()
                .orElseThrow();
    }

    /** How a blank advertisement differs from the expected one, which spells out every figure. */
    private static String advertised(ProtectedNetwork network, Subject subject) {
        LsaBody.Builder blank = LsaBody.newBuilder();
        switch (subject.kind()) {
            case NODE -> blank.setNode(NodeAdvertisement.getDefaultInstance());
            case LINK -> blank.setLink(LinkAdvertisement.getDefaultInstance());
            default -> blank.setLightpath(LightpathAdvertisement.getDefaultInstance());
        }
        return expected(network, subject).difference(blank.build());
    }
}
