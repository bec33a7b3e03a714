package dev.fiberlab.orchestrator.internal.lab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.management.ConnectionOrder;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.wire.PacketCodec;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.ControlFault;
import dev.fiberlab.orchestrator.internal.lab.scenario.Fault;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.FloodingProto.LsaBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MalformedMessageTest {
    private static final String MESH = "A-B B-C C-D D-E E-A B-E B-D";

    private static long malformed(VirtualLab lab, int speakers) {
        return IntStream.range(0, speakers)
                .mapToLong(speaker -> lab.element(speaker).meters().drops(Meters.Drop.MALFORMED))
                .sum();
    }

    @Test
    void aPathForAChannelThatDoesNotExistIsDroppedAndCounted() {
        TestLab net = new Sketch("A-B").start();
        net.rewrite = signal -> signal.hasLightpathPath()
                ? signal.toBuilder()
                        .setLightpathPath(signal.getLightpathPath().toBuilder().setSuggestedLabel(999))
                        .build()
                : signal;
        net.connect("c1", "A", "B", 4);
        assertThat(net.history("c1").refusal().cause()).isEqualTo("setup_timeout");
        assertThat(net.lab.element(net.node("B")).meters().drops(Meters.Drop.MALFORMED))
                .isEqualTo(1);
        net.assertEmpty();

        net.rewrite = signal -> signal;
        net.connect("c2", "A", "B", 4);
        assertThat(net.status("c2")).isEqualTo(ConnectionStatus.UP);
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 25));
    }

    /** A changed field that still makes sense is a lie, and is believed. So the lab need not end up sound, only alive. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("seeds")
    void noGarbledPacketEndsASpeaker(int seed) {
        var random = new SplittableRandom(seed);
        var sketch = new Sketch(MESH);
        Topology topology = sketch.topology();
        var lab = new VirtualLab(topology, sketch.settings(), (speaker, scheduler, wire) -> (link, packet) -> {
            boolean garbled = scheduler.nowNanos() > TestLab.ms(100) && random.nextInt(seed % 3 == 0 ? 15 : 6) == 0;
            wire.send(
                    link, garbled ? PacketCodec.decode(garble(PacketCodec.encode(packet), seed % 3, random)) : packet);
        });
        List<ConnectionOrder> orders = new ArrayList<>();
        for (int step = 0; step < 150; step++) {
            long untilNanos = lab.nowNanos() + TestLab.ms(step == 0 ? 200 : random.nextInt(300));
            while (lab.next(untilNanos, Set.of()) != null) {
                // The events may be as wrong as the messages.
            }
            switch (random.nextInt(10)) {
                case 0, 1 ->
                    lab.setFault(
                            Fault.ofLink(
                                    topology, random.nextInt(topology.links().size())),
                            random.nextInt(3) == 0);
                case 2 -> {
                    var crash = new ControlFault.Crash("any", random.nextInt(6));
                    lab.setFault(crash, true);
                    lab.setFault(crash, false);
                }
                case 3, 4, 5 -> {
                    if (!orders.isEmpty()) {
                        lab.disconnect(orders.remove(0));
                    }
                }
                default -> {
                    orders.add(order("c" + step, random));
                    lab.connect(orders.get(orders.size() - 1));
                }
            }
        }
        assertThat(malformed(lab, 6)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachKindOfGarblingIsSurvived(int seed) {
        noGarbledPacketEndsASpeaker(seed);
    }

    /** A false epoch can silence a peer, so some labs have only their signaling garbled, or only their advertisements. */
    private static Packet garble(Packet packet, int kind, RandomGenerator random) {
        Packet.Builder changed = packet.toBuilder();
        if (kind == 0) {
            return (Packet) Garbler.garble(packet, random);
        } else if (kind == 1
                && packet.getDatagramsCount() > 0
                && packet.getDatagrams(0).getMessagesCount() > 0) {
            changed.getDatagramsBuilder(0).setMessages(0, (Signal)
                    Garbler.garble(packet.getDatagrams(0).getMessages(0), random));
        } else if (kind == 2 && packet.getUpdatesCount() > 0) {
            changed.getUpdatesBuilder(0)
                    .setBody((LsaBody) Garbler.garble(packet.getUpdates(0).getBody(), random));
        }
        return changed.build();
    }

    private static ConnectionOrder order(String id, RandomGenerator random) {
        int source = random.nextInt(5);
        Scheme scheme = List.of(Scheme.RESTORE, Scheme.NONE, Scheme.DEDICATED, Scheme.SHARED)
                .get(random.nextInt(4));
        int target = (source + 1 + random.nextInt(4)) % 5;
        var protection = new Protection(scheme, scheme != Scheme.NONE && random.nextBoolean(), Diversity.SRLG);
        return new ConnectionOrder(id, new ServiceSpec(source, target, 4, protection));
    }
}
