package dev.fiberlab.agent.internal.protocol.ospfte;

import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.LsaCodec;
import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.DatabaseDescription;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsAck;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsRequest;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsUpdate;
import dev.fiberlab.proto.internal.ChannelProto;
import dev.fiberlab.proto.internal.FloodingProto;
import java.util.ArrayList;
import java.util.List;

/** The wire form of OSPF-TE's part of a packet. {@link LsaCodec} has that of the advertisements themselves. */
public final class OspfCodec {
    private OspfCodec() {}

    public static void encode(Payload<OspfMessage> payload, ChannelProto.Packet.Builder packet) {
        OspfMessage message = payload.open();
        if (message instanceof LsUpdate update) {
            packet.addUpdates(update.payload().wire(FloodingProto.Lsa.class, LsaCodec::encode));
        } else if (message instanceof LsAck acknowledgment) {
            packet.addAcknowledgments(LsaCodec.encode(acknowledgment.header()));
        } else if (message instanceof LsRequest request) {
            packet.addRequests(LsaCodec.encode(request.header()));
        } else {
            packet.addDescriptions(payload.wire(
                    FloodingProto.DatabaseDescription.class, description -> encode((DatabaseDescription) description)));
        }
    }

    private static FloodingProto.DatabaseDescription encode(DatabaseDescription description) {
        return FloodingProto.DatabaseDescription.newBuilder()
                .setNumber(description.number())
                .setReply(description.reply())
                .addAllHeaders(each(description.headers(), LsaCodec::encode))
                .build();
    }

    /** In the order of their kinds. */
    public static List<Payload<OspfMessage>> decode(ChannelProto.Packet packet) {
        List<Payload<OspfMessage>> messages = new ArrayList<>();
        for (FloodingProto.DatabaseDescription description : packet.getDescriptionsList()) {
            messages.add(Payload.received(description, OspfCodec::decodeDescription));
        }
        for (FloodingProto.LsaHeader header : packet.getRequestsList()) {
            messages.add(Payload.of(new LsRequest(LsaCodec.decodeForLookup(header))));
        }
        for (FloodingProto.Lsa lsa : packet.getUpdatesList()) {
            LsaHeader header = LsaCodec.decodeForLookup(lsa.getHeader());
            messages.add(Payload.of(
                    new LsUpdate(header, Payload.received(lsa, wire -> LsaCodec.decode(header, wire)))));
        }
        for (FloodingProto.LsaHeader header : packet.getAcknowledgmentsList()) {
            messages.add(Payload.of(new LsAck(LsaCodec.decodeForLookup(header))));
        }
        return messages;
    }

    private static OspfMessage decodeDescription(FloodingProto.DatabaseDescription description) {
        return new DatabaseDescription(
                description.getNumber(), description.getReply(), each(description.getHeadersList(), LsaCodec::decode));
    }
}
