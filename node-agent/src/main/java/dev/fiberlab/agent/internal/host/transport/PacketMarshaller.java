package dev.fiberlab.agent.internal.host.transport;

import dev.fiberlab.proto.internal.ChannelProto.Packet;
import dev.fiberlab.proto.internal.ControlChannelGrpc;
import io.grpc.MethodDescriptor;
import io.grpc.StatusRuntimeException;
import java.io.InputStream;

/** The control channel's one method, with a parser that lets a stream outlive a packet that is not one. */
final class PacketMarshaller implements MethodDescriptor.Marshaller<Packet> {
    /** Stands for bytes that did not parse. No speaker sends an empty packet. */
    static final Packet UNREADABLE = Packet.getDefaultInstance();

    private static final MethodDescriptor<Packet, Packet> GENERATED = ControlChannelGrpc.getOpenMethod();

    static final MethodDescriptor<Packet, Packet> OPEN =
            GENERATED.toBuilder(new PacketMarshaller(), new PacketMarshaller()).build();

    private PacketMarshaller() {}

    @Override
    public InputStream stream(Packet packet) {
        return GENERATED.streamRequest(packet);
    }

    @Override
    public Packet parse(InputStream bytes) {
        try {
            return GENERATED.parseRequest(bytes);
        } catch (StatusRuntimeException e) {
            return UNREADABLE;
        }
    }
}
