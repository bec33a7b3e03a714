package dev.fiberlab.orchestrator.internal.lab.audit;

import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.BACKUP;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.S;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.SU;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.SW;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.T;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.TOPOLOGY;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.U;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.UT;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.WORKING;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.connection;
import static dev.fiberlab.orchestrator.internal.lab.audit.ProtectedNetwork.violations;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.channel;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.transceiver;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.NO_LIGHT;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.TRANSCEIVER_CLASH;
import static dev.fiberlab.orchestrator.internal.lab.audit.Violation.Kind.WAVELENGTH_CLASH;
import static dev.fiberlab.proto.internal.RouteProto.ProtectionScheme.DEDICATED;
import static dev.fiberlab.proto.internal.RouteProto.ProtectionScheme.SHARED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.TextFormat;
import dev.fiberlab.proto.internal.FloodingProto.LightpathAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.LinkAdvertisement;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import dev.fiberlab.proto.internal.FloodingProto.NodeAdvertisement;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionAuditTest {
    @ParameterizedTest
    @CsvSource({"DEDICATED, false, 20", "SHARED, false, 12", "DEDICATED, true, 64", "SHARED, true, 32"})
    void soundBackupsPassAndAreCounted(ProtectionScheme scheme, boolean lightpathLevel, long backup) {
        NetworkSnapshot snapshot = new ProtectedNetwork(scheme, lightpathLevel).snapshot(true);
        assertThat(violations(snapshot)).isEmpty();
        assertThat(Audit.protectedConnections(snapshot)).containsExactly("x", "y");
        assertThat(CapacityUse.of(snapshot))
                .containsEntry(scheme, new CapacityUse(20, backup))
                .containsEntry(ProtectionScheme.NONE, new CapacityUse(0, 0));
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
        assertThat(advertised(network, LsaSubject.ofLink(U, SU))).contains("dark_fibers 0 instead of 2");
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
        network.turnLightpathSelector();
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
        assertThat(SingleFailures.of(TOPOLOGY, hops, Disjointness.NODE).names())
                .containsExactly("link su", "SRLG duct", "node U", "link ut");
        assertThat(SingleFailures.of(TOPOLOGY, hops, Disjointness.SRLG).names())
                .containsExactly("link su", "SRLG duct", "link ut");
    }

    @Test
    void advertisementsAllowForReservations() {
        var pooled = new ProtectedNetwork(SHARED, false);
        assertThat(advertised(pooled, LsaSubject.ofLightpath(S, "spare"))).contains("unreserved 0 instead of 10");
        pooled.disjointBy(Disjointness.SRLG);
        assertThat(advertised(pooled, LsaSubject.ofLightpath(S, "spare"))).contains("unreserved 0 instead of 6");

        var network = new ProtectedNetwork(SHARED, true);
        assertThat(advertised(network, LsaSubject.ofLink(S, SW))).contains("unreserved 0 instead of 112");
        assertThat(advertised(network, LsaSubject.ofNode(S))).contains("free_transmitters 0 instead of 2");
        network.entry(S, "x", WORKING).setTransmitter(3);
        assertThat(advertised(network, LsaSubject.ofNode(S))).contains("free_transmitters 0 instead of 1");
    }

    @Test
    void aRecoveringLightpathIsAdvertisedByItsCarrier() throws TextFormat.ParseException {
        LsaBody body = TextFormat.parse("""
                lightpath {unreserved: 10 srlgs: 'duct' survival {scheme: DEDICATED lightpath_level: true disjointness: LINK}
                  route {lightpath: 'lx' instance: 1 hops {link: 0 from: 0 to: 2} hops {link: 1 from: 2 to: 1}}}
                """, LsaBody.class);
        ExpectedAdvertisement expected =
                expected(new ProtectedNetwork(DEDICATED, true), LsaSubject.ofLightpath(S, "lx"));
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

    private static String state(ProtectedNetwork network, String pointer) {
        return StateDocument.of(network.snapshot(true), List.of())
                .at(pointer)
                .toString()
                .replace("\"", "");
    }

    private static ExpectedAdvertisement expected(ProtectedNetwork network, LsaSubject subject) {
        var routes = new TracedRoutes(network.snapshot(true));
        return ExpectedAdvertisements.of(routes, new SharedPools(routes)).stream()
                .filter(expected -> expected.subject.equals(subject))
                .findFirst()
                .orElseThrow();
    }

    /** How a blank advertisement differs from the expected one, which spells out every figure. */
    private static String advertised(ProtectedNetwork network, LsaSubject subject) {
        LsaBody.Builder blank = LsaBody.newBuilder();
        switch (subject.kind()) {
            case NODE -> blank.setNode(NodeAdvertisement.getDefaultInstance());
            case LINK -> blank.setLink(LinkAdvertisement.getDefaultInstance());
            default -> blank.setLightpath(LightpathAdvertisement.getDefaultInstance());
        }
        return expected(network, subject).difference(blank.build());
    }
}
