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

import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.pce.LinkAdvertisement;
import dev.fiberlab.path.internal.core.pce.NodeAdvertisement;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import java.util.BitSet;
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
                .containsEntry(RouteCodec.decode(scheme), new CapacityUse(20, backup))
                .containsEntry(Scheme.NONE, new CapacityUse(0, 0));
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
        assertThat(advertised(network, LsaKey.link(U, SU))).contains("dark_fibers 0 instead of 2");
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
        assertThat(state(network, "/connections/0/working")).isEqualTo("[pool]");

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
        List<Hop> hops = List.of(new Hop(SU, S, U, 0, 0), new Hop(UT, U, T, 0, 0));
        assertThat(SingleFailures.of(TOPOLOGY, hops, Diversity.NODE).names())
                .containsExactly("link su", "SRLG duct", "node U", "link ut");
        assertThat(SingleFailures.of(TOPOLOGY, hops, Diversity.SRLG).names())
                .containsExactly("link su", "SRLG duct", "link ut");
    }

    @Test
    void advertisementsAllowForReservations() {
        var pooled = new ProtectedNetwork(SHARED, false);
        assertThat(advertised(pooled, LsaKey.lightpath(S, "pool"))).contains("unreserved 0 instead of 10");
        pooled.disjointBy(Disjointness.SRLG);
        assertThat(advertised(pooled, LsaKey.lightpath(S, "pool"))).contains("unreserved 0 instead of 6");

        var network = new ProtectedNetwork(SHARED, true);
        assertThat(advertised(network, LsaKey.link(S, SW))).contains("unreserved 0 instead of 112");
        assertThat(advertised(network, LsaKey.node(S))).contains("free_transmitters 0 instead of 2");
        network.entry(S, "x", WORKING).setTransmitter(3);
        assertThat(advertised(network, LsaKey.node(S))).contains("free_transmitters 0 instead of 1");
    }

    @Test
    void aRecoveringLightpathIsAdvertisedByItsLastingIdentity() {
        var route =
                new RouteSegment("lx", Lightpath.of(List.of(new Hop(SU, S, U, 0, 0), new Hop(UT, U, T, 0, 0)), 16), 1);
        var body = new LsaBody.LightpathLsa(
                route, 10, List.of("duct"), new Protection(Scheme.DEDICATED, true, Diversity.LINK), false);
        ExpectedAdvertisement expected = expected(new ProtectedNetwork(DEDICATED, true), LsaKey.lightpath(S, "lx"));
        assertThat(expected.difference(body)).isEmpty();
        assertThat(expected.difference(new LsaBody.LightpathLsa(route, 10, List.of("duct"), null, false)))
                .isEqualTo("has the wrong protection");
    }

    @Test
    void theStateHoldsBackupsAtBothLevels() {
        assertThat(state(new ProtectedNetwork(SHARED, false), "/connections/0"))
                .contains("recovery_level:connection", "working:[lx],backup:[pool]");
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

    private static ExpectedAdvertisement expected(ProtectedNetwork network, LsaKey subject) {
        var routes = new TracedRoutes(network.snapshot(true));
        return ExpectedAdvertisements.of(routes, new SharedReservations(routes)).stream()
                .filter(expected -> expected.subject.equals(subject))
                .findFirst()
                .orElseThrow();
    }

    /** How a blank advertisement differs from the expected one, which spells out every figure. */
    private static String advertised(ProtectedNetwork network, LsaKey subject) {
        LsaBody blank = switch (subject.kind()) {
            case NODE -> new LsaBody.NodeLsa(0, new NodeAdvertisement(0, Conversion.NONE, 0, 0, 0, false));
            case LINK ->
                new LsaBody.LinkLsa(
                        new LinkAdvertisement(0, 0, false, false, 0, 0, new BitSet(), List.of(), 0), false, 0, 0);
            case LIGHTPATH ->
                new LsaBody.LightpathLsa(new RouteSegment("", Lightpath.of(List.of(), 0)), 0, List.of(), null, false);
        };
        return expected(network, subject).difference(blank);
    }
}
