package dev.fiberlab.orchestrator.internal.lab.audit;

import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.channel;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.key;
import static dev.fiberlab.orchestrator.internal.lab.audit.SampleNetwork.transceiver;

import dev.fiberlab.agent.internal.host.management.SnapshotCodec;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionSnapshot;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.ProtectionType;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.Mode;
import dev.fiberlab.proto.internal.SwitchProto.SwitchState;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two protected connections from S to T, for tests to damage. x has rate 6 and works over S-U-T, y has rate 4 and works
 * over S-V-T, and both backups run S-W-T. Links su and sv lie in one duct, and the disjointness is by link. The
 * databases are empty.
 */
final class ProtectedNetwork {
    static final int S = 0;
    static final int T = 1;
    static final int U = 2;
    static final int V = 3;
    static final int W = 4;
    static final int SU = 0;
    static final int UT = 1;
    static final int SW = 4;
    static final int WT = 5;
    static final int WORKING = 2;
    static final int BACKUP = 3;
    static final Topology TOPOLOGY = new Topology(
            "three ways",
            16,
            Stream.of("S", "T", "U", "V", "W")
                    .map(id -> new Node(id, null, Conversion.FULL, 4, true))
                    .toList(),
            List.of(
                    link("su", S, U, "duct"),
                    link("ut", U, T),
                    link("sv", S, V, "duct"),
                    link("vt", V, T),
                    link("sw", S, W),
                    link("wt", W, T)));

    final List<SpeakerSnapshot.Builder> speakers = IntStream.rangeClosed(S, W + 1)
            .mapToObj(node -> SpeakerSnapshot.newBuilder().setNode(node))
            .toList();
    final Set<Integer> cutLinks = new HashSet<>();
    final Map<Integer, Long> darkFibersByArc = new HashMap<>();

    ProtectedNetwork(ProtectionScheme scheme, boolean lightpathLevel) {
        boolean shared = scheme == ProtectionScheme.SHARED;
        Mode onTheWay = shared ? Mode.RESERVED : Mode.THROUGH;
        Mode atTail = shared ? Mode.RESERVED : Mode.STANDBY;
        for (int i = 0; i < 2; i++) {
            String id = i == 0 ? "x" : "y";
            int rate = i == 0 ? 6 : 4;
            light(lightpath("l" + id, WORKING), i, U + i, 0, Mode.THROUGH, Mode.THROUGH);
            groom(connection(id, WORKING), rate, i, Mode.THROUGH, Mode.THROUGH);
            ConnectionSnapshot.Builder status = speakers.get(S)
                    .addConnectionsBuilder()
                    .setUp(true)
                    .setLsp(connection(id, WORKING))
                    .setOrder(SampleNetwork.order(id, S, T, rate).toBuilder()
                            .setProtection(scheme)
                            .setLightpathLevel(lightpathLevel)
                            .setDisjointness(Disjointness.LINK));
            if (lightpathLevel) {
                light(lightpath("l" + id, BACKUP), i, W, shared ? 0 : i, onTheWay, atTail);
                speakers.get(S)
                        .addLightpathsBuilder()
                        .setFaLsp(lightpath("l" + id, 1))
                        .setWorking(lightpath("l" + id, WORKING))
                        .setBackup(lightpath("l" + id, BACKUP))
                        .setProtection(ProtectionType.newBuilder()
                                .setScheme(scheme)
                                .setLightpathLevel(true)
                                .setDisjointness(Disjointness.LINK));
            } else {
                groom(connection(id, BACKUP), rate, 2, onTheWay, atTail);
                status.setBackup(connection(id, BACKUP));
            }
        }
        if (!lightpathLevel) {
            light(lightpath("pool", WORKING), 2, W, 0, Mode.THROUGH, Mode.THROUGH);
        }
    }

    NetworkSnapshot snapshot(boolean quiet) {
        return new NetworkSnapshot(
                TOPOLOGY,
                0,
                speakers.stream()
                        .map(speaker -> SnapshotCodec.decode(speaker.build()))
                        .toList(),
                cutLinks,
                false,
                S,
                quiet,
                darkFibersByArc,
                false);
    }

    SwitchState.Builder at(int node) {
        return speakers.get(node).getSwitchStateBuilder();
    }

    CrossConnect.Builder crossConnect(int node, String id, int instance) {
        return at(node).getCrossConnectsBuilderList().stream()
                .filter(held -> held.getOwner().equals(lightpath(id, instance)))
                .findFirst()
                .orElseThrow();
    }

    FabricEntry.Builder entry(int node, String id, int instance) {
        return at(node).getFabricBuilderList().stream()
                .filter(held -> held.getOwner().equals(connection(id, instance)))
                .findFirst()
                .orElseThrow();
    }

    void disjointBy(Disjointness disjointness) {
        speakers.get(S)
                .getConnectionsBuilderList()
                .forEach(status -> status.getOrderBuilder().setDisjointness(disjointness));
        speakers.get(S)
                .getLightpathsBuilderList()
                .forEach(status -> status.getProtectionBuilder().setDisjointness(disjointness));
    }

    void light(LspKey owner, int transceiver, int via, int wavelength, Mode onTheWay, Mode atTail) {
        Terminal first = channel(2 * (via - U), 0, wavelength);
        Terminal second = channel(2 * (via - U) + 1, 0, wavelength);
        at(S).addCrossConnectsBuilder()
                .setOwner(owner)
                .setInput(transceiver(transceiver))
                .setOutput(first)
                .setMode(onTheWay);
        at(via).addCrossConnectsBuilder()
                .setOwner(owner)
                .setInput(first)
                .setOutput(second)
                .setMode(onTheWay);
        at(T).addCrossConnectsBuilder()
                .setOwner(owner)
                .setInput(second)
                .setOutput(transceiver(transceiver))
                .setMode(atTail);
    }

    void groom(LspKey owner, int rate, int transceiver, Mode onTheWay, Mode atTail) {
        at(S).addFabricBuilder()
                .setOwner(owner)
                .setRate(rate)
                .setTransmitter(transceiver)
                .setMode(onTheWay);
        at(T).addFabricBuilder()
                .setOwner(owner)
                .setRate(rate)
                .setReceiver(transceiver)
                .setMode(atTail);
    }

    static LspKey lightpath(String id, int instance) {
        return key(Layer.LIGHTPATH, id, S, instance);
    }

    static LspKey connection(String id, int instance) {
        return key(Layer.CONNECTION, id, S, instance);
    }

    private static Link link(String id, int a, int b, String... srlgs) {
        return new Link(id, a, b, 1, 4, 2, List.of(srlgs), false);
    }

    /** The tail end of lx takes its backup, and the head end does not know. */
    void turnLightpathSelector() {
        crossConnect(T, "lx", WORKING).setMode(Mode.STANDBY);
        crossConnect(T, "lx", BACKUP).setMode(Mode.THROUGH);
    }

    /** These networks have no databases. */
    static List<Violation> violations(NetworkSnapshot snapshot) {
        return Audit.check(snapshot).stream()
                .filter(found -> found.kind() != Violation.Kind.WRONG_DATABASE)
                .toList();
    }
}
