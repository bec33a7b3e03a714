package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.host.management.SnapshotCodec;
import dev.fiberlab.agent.internal.model.LsaCodec;
import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.FloodingProto.Lsa;
import dev.fiberlab.proto.internal.ManagementProto.ConnectionOrder;
import dev.fiberlab.proto.internal.ManagementProto.SpeakerSnapshot;
import dev.fiberlab.proto.internal.RouteProto.Layer;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.SwitchProto.Channel;
import dev.fiberlab.proto.internal.SwitchProto.CrossConnect;
import dev.fiberlab.proto.internal.SwitchProto.FabricEntry;
import dev.fiberlab.proto.internal.SwitchProto.SwitchState;
import dev.fiberlab.proto.internal.SwitchProto.Terminal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A sound network, written out by hand for tests to damage. It is kept in its wire form, which can be edited in place. Lightpath lp1 runs A-B-C and is converted at B. Lightpath
 * lp2 runs over the one-way link from C to D. Connection c1 rides both, c2 rides lp1, and c10 is down. Link de is idle,
 * and the only way to E. The PCE is at B.
 */
final class SampleNetwork {
    static final int A = 0;
    static final int B = 1;
    static final int C = 2;
    static final int D = 3;
    static final int E = 4;
    static final int PCE = 5;
    static final int AB = 0;
    static final int BC = 1;
    static final int CD = 2;
    static final int DE = 3;
    static final int ATTACHMENT = 4;
    static final long NOW_NANOS = 1000;
    static final LspKey LP1 = key(Layer.LIGHTPATH, "lp1", A, 11);
    static final LspKey LP2 = key(Layer.LIGHTPATH, "lp2", C, 12);
    static final LspKey LP9 = key(Layer.LIGHTPATH, "lp9", A, 19);
    static final LspKey C1 = key(Layer.CONNECTION, "c1", A, 21);
    static final LspKey C2 = key(Layer.CONNECTION, "c2", A, 22);
    static final Topology TOPOLOGY = new Topology(
            "sample",
            16,
            List.of(
                    new Node("A", null, Conversion.NONE, 2, true),
                    new Node("B", null, new Conversion(1), 2, true),
                    new Node("C", null, Conversion.NONE, Node.UNLIMITED, true),
                    new Node("D", null, Conversion.FULL, 2, true),
                    new Node("E", null, Conversion.NONE, 0, true)),
            List.of(
                    new Link("ab", A, B, 120, 4, 2, List.of("duct", "bridge"), false),
                    new Link("bc", B, C, 80.5, 4, 1, List.of("duct", "tunnel"), false),
                    new Link("cd", C, D, 10, 1, 1, List.of(), true),
                    new Link("de", D, E, 5, 2, 1, List.of(), false)));

    final List<SpeakerSnapshot.Builder> speakers = IntStream.rangeClosed(A, PCE)
            .mapToObj(node -> SpeakerSnapshot.newBuilder().setNode(node).setEpoch(1))
            .toList();
    final Set<Integer> cutLinks = new HashSet<>();
    boolean inBand;

    SampleNetwork() {
        join(A, LP1, transceiver(1), channel(AB, 1, 2));
        join(B, LP1, channel(AB, 1, 2), channel(BC, 0, 3));
        join(C, LP1, channel(BC, 0, 3), transceiver(0));
        join(C, LP2, transceiver(0), channel(CD, 0, 0));
        join(D, LP2, channel(CD, 0, 0), transceiver(1));
        groom(A, C1, 4).setTransmitter(1);
        groom(C, C1, 4).setReceiver(0).setTransmitter(0);
        groom(D, C1, 4).setReceiver(1);
        groom(A, C2, 12).setTransmitter(1);
        groom(C, C2, 12).setReceiver(0);
        speakers.get(A).addConnectionsBuilder().setOrder(order("c10", A, B, 1));
        speakers.get(A)
                .addConnectionsBuilder()
                .setOrder(order("c1", A, D, 4))
                .setUp(true)
                .setLsp(C1);
        speakers.get(A)
                .addConnectionsBuilder()
                .setOrder(order("c2", A, C, 12))
                .setUp(true)
                .setLsp(C2);
        speakers.forEach(speaker -> speaker.addAllDatabase(SampleDatabase.ADVERTISEMENTS));
    }

    NetworkSnapshot snapshot(boolean quiet) {
        return new NetworkSnapshot(
                TOPOLOGY,
                NOW_NANOS,
                speakers.stream()
                        .map(speaker -> SnapshotCodec.decode(speaker.build()))
                        .toList(),
                cutLinks,
                inBand,
                B,
                quiet,
                Map.of(),
                false);
    }

    SwitchState.Builder at(int node) {
        return speakers.get(node).getSwitchStateBuilder();
    }

    CrossConnect.Builder crossConnect(int node, int index) {
        return at(node).getCrossConnectsBuilder(index);
    }

    FabricEntry.Builder entry(int node, int index) {
        return at(node).getFabricBuilder(index);
    }

    void join(int node, LspKey owner, Terminal input, Terminal output) {
        at(node).addCrossConnectsBuilder()
                .setOwner(owner)
                .setInput(input)
                .setOutput(output)
                .setSettledAtNanos(NOW_NANOS);
    }

    FabricEntry.Builder groom(int node, LspKey owner, int rate) {
        return at(node).addFabricBuilder().setOwner(owner).setRate(rate).setSettledAtNanos(NOW_NANOS);
    }

    Lsa.Builder advertisement(int speaker, LsaKey subject) {
        return speakers.get(speaker).getDatabaseBuilderList().stream()
                .filter(lsa -> LsaCodec.decode(lsa.getHeader()).key().equals(subject))
                .findFirst()
                .orElseThrow();
    }

    static Terminal transceiver(int number) {
        return Terminal.newBuilder().setTransceiver(number).build();
    }

    static Terminal channel(int link, int fiber, int wavelength) {
        return Terminal.newBuilder()
                .setChannel(Channel.newBuilder().setLink(link).setFiber(fiber).setWavelength(wavelength))
                .build();
    }

    static ConnectionOrder order(String id, int source, int target, int rate) {
        return ConnectionOrder.newBuilder()
                .setId(id)
                .setSource(source)
                .setTarget(target)
                .setRate(rate)
                .build();
    }

    static LspKey key(Layer layer, String id, int head, long instance) {
        return LspKey.newBuilder()
                .setLayer(layer)
                .setId(id)
                .setHead(head)
                .setInstance(instance)
                .build();
    }
}
