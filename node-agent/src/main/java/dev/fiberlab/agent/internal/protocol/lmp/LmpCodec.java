package dev.fiberlab.agent.internal.protocol.lmp;

import static dev.fiberlab.agent.internal.model.FieldRanges.isSpeaker;
import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;

import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.protocol.lmp.LmpMessage.Hello;
import dev.fiberlab.proto.internal.ChannelProto;
import org.jspecify.annotations.Nullable;

/** The wire form of LMP's part of a packet. */
public final class LmpCodec {
    private LmpCodec() {}

    public static void encode(Payload<LmpMessage> message, ChannelProto.Packet.Builder packet) {
        packet.setHello(message.wire(ChannelProto.Hello.class, hello -> encode((Hello) hello)));
    }

    private static ChannelProto.Hello encode(Hello hello) {
        return ChannelProto.Hello.newBuilder()
                .setNode(hello.node())
                .setEpoch(hello.epoch())
                .setHeardEpoch(hello.heardEpoch())
                .build();
    }

    /** Null if the packet has nothing for LMP. */
    public static @Nullable Payload<LmpMessage> decode(ChannelProto.Packet packet) {
        return packet.hasHello() ? Payload.received(packet.getHello(), LmpCodec::decodeHello) : null;
    }

    private static LmpMessage decodeHello(ChannelProto.Hello hello) {
        require(isSpeaker(hello.getNode()) && hello.getEpoch() > 0, "Hello");
        return new Hello(hello.getNode(), hello.getEpoch(), hello.getHeardEpoch());
    }
}
