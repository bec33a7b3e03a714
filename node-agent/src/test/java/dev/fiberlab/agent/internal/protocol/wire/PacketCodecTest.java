package dev.fiberlab.agent.internal.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.agent.internal.model.Layer;
import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaBody;
import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import dev.fiberlab.agent.internal.protocol.controlnet.Datagram;
import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.lmp.LmpMessage.Hello;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.DatabaseDescription;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsAck;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsRequest;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsUpdate;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage;
import dev.fiberlab.proto.internal.ChannelProto;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PacketCodecTest {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, 40);
    }

    private static Packet throughBytes(Packet packet) throws IOException {
        return PacketCodec.decode(
                ChannelProto.Packet.parseFrom(PacketCodec.encode(packet).toByteArray()));
    }

    private static Packet carrying(Datagram datagram) {
        return Packet.of(null, List.of(), List.of(Payload.of(datagram)));
    }

    private static Packet flooding(List<? extends OspfMessage> messages) {
        return Packet.of(null, messages.stream().map(Payload::<OspfMessage>of).toList(), List.of());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDatagramAndItsSignalsArriveAsTheyLeft(int seed) throws IOException {
        var draw = new RandomMessages(seed);
        List<Signal> signals = draw.signals();
        Datagram sent = draw.datagram(signals);

        Datagram arrived = throughBytes(carrying(sent)).datagrams().get(0).open();

        assertThat(arrived)
                .usingRecursiveComparison()
                .ignoringFields("contents.messages")
                .isEqualTo(sent);
        assertThat(arrived.contents().messages()).map(Payload::open).isEqualTo(signals);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void floodingArrivesAsItLeft(int seed) throws IOException {
        List<Lsa> lsas = new RandomMessages(seed).advertisements();
        List<LsaHeader> headers = lsas.stream().map(Lsa::header).toList();
        List<OspfMessage> others = List.of(
                new DatabaseDescription(seed, seed % 2 == 0, headers),
                new LsRequest(headers.get(2)),
                new LsAck(headers.get(3)));

        assertThat(throughBytes(flooding(others)).ospf()).map(Payload::open).isEqualTo(others);
        assertThat(throughBytes(flooding(lsas.stream().map(LsUpdate::of).toList()))
                        .ospf())
                .map(message -> ((LsUpdate) message.open()).payload().open())
                .isEqualTo(lsas);
    }

    @Test
    void helloAlarmsAndTimingArriveAsTheyLeft() throws IOException {
        var hello = new Hello(3, 2, 1);
        var channel = new Channel(4, 1, 7);
        Packet alarms = Packet.ofAlarms(List.of(
                        new LightAlarm(channel, null),
                        new LightAlarm(channel, new LspKey(Layer.CONNECTION, "c1", 2, 9))))
                .onClock(5)
                .dueAt(-6);

        assertThat(throughBytes(Packet.of(Payload.of(hello), List.of(), List.of()))
                        .lmp()
                        .open())
                .isEqualTo(hello);
        assertThat(throughBytes(alarms)).isEqualTo(alarms);
    }

    @Test
    void everyTypeOfMessageIsDrawnAndHasItsNameOnTheWire() {
        var draw = new RandomMessages(1);
        List<Signal> signals = draw.signals();

        assertThat(signals)
                .<Class<?>>map(Object::getClass)
                .contains(RsvpMessage.class.getPermittedSubclasses())
                .contains(PcepMessage.class.getPermittedSubclasses());
        assertThat(draw.advertisements().stream().map(Lsa::body).filter(Objects::nonNull))
                .<Class<?>>map(Object::getClass)
                .contains(LsaBody.class.getPermittedSubclasses());
        assertThat(signals)
                .allSatisfy(signal -> assertThat(
                                SignalCodec.encode(signal).getKindCase().name())
                        .isEqualToIgnoringCase(signal.type()));
        assertThat(signals)
                .map(Signal::type)
                .hasSameElementsAs(SignalCodec.types().toList());
    }

    @Test
    void eachPartOfAPacketThatIsMalformedOpensAsNothing() {
        ChannelProto.Packet.Builder wire =
                PacketCodec.encode(flooding(List.of(LsUpdate.of(
                                new RandomMessages(1).advertisements().get(2)))))
                        .toBuilder();
        wire.getHelloBuilder().setNode(1).setEpoch(0);
        wire.addDescriptionsBuilder().addHeadersBuilder().setSequence(-1);
        wire.getUpdatesBuilder(0).getBodyBuilder().getLinkBuilder().setWavelengths(1);
        wire.addDatagramsBuilder().setSource(1).setDestination(1).setEpoch(1);

        Packet packet = PacketCodec.decode(wire.build());

        assertThat(packet.lmp().open()).isNull();
        assertThat(packet.ospf().get(0).open()).isNull();
        assertThat(((LsUpdate) packet.ospf().get(1).open()).payload().open()).isNull();
        assertThat(packet.datagrams().get(0).open()).isNull();
    }

    @Test
    void aMalformedSignalSpoilsNoOtherAndIsPassedOnAsItCame() {
        var draw = new RandomMessages(1);
        List<Signal> signals = draw.signals().subList(0, 2);
        ChannelProto.Packet.Builder wire = PacketCodec.encode(carrying(draw.datagram(signals))).toBuilder();
        wire.getDatagramsBuilder(0)
                .getMessagesBuilder(0)
                .getLightpathPathBuilder()
                .setPosition(99);
        ChannelProto.Packet received = wire.build();

        Datagram datagram = PacketCodec.decode(received).datagrams().get(0).open();

        assertThat(PacketCodec.encode(carrying(datagram)).getDatagrams(0).getMessages(0))
                .isSameAs(received.getDatagrams(0).getMessages(0));
        assertThat(datagram.contents().messages()).map(Payload::open).containsExactly(null, signals.get(1));
    }

    @Test
    void anAdvertisementIsEncodedOnceForAllNeighborsAndNotAgainInTransit() {
        List<LsUpdate> update =
                List.of(LsUpdate.of(new RandomMessages(1).advertisements().get(2)));
        ChannelProto.Packet first = PacketCodec.encode(flooding(update));
        var received = (LsUpdate) PacketCodec.decode(first).ospf().get(0).open();

        assertThat(received.payload().open()).isNotNull();
        assertThat(PacketCodec.encode(flooding(update)).getUpdates(0)).isSameAs(first.getUpdates(0));
        assertThat(PacketCodec.encode(flooding(List.of(received))).getUpdates(0))
                .isSameAs(first.getUpdates(0));
    }
}
