package dev.fiberlab.agent.internal.protocol.controlnet;

import static dev.fiberlab.agent.internal.model.FieldRanges.isBelow;
import static dev.fiberlab.agent.internal.model.FieldRanges.isSequence;
import static dev.fiberlab.agent.internal.model.FieldRanges.isSpeaker;
import static dev.fiberlab.agent.internal.model.MalformedMessageException.require;
import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.FieldRanges;
import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.proto.internal.ChannelProto;
import java.util.function.Function;

/** The wire form of a datagram. The signals in it have codecs of their own, which run only at its two ends. */
public final class DatagramCodec {
    private DatagramCodec() {}

    public static ChannelProto.Datagram encode(Datagram datagram, Function<Signal, ChannelProto.Signal> signals) {
        Datagram.Contents contents = datagram.contents();
        var wire = ChannelProto.Datagram.newBuilder()
                .setSource(datagram.source())
                .setDestination(datagram.destination())
                .setEpoch(datagram.epoch())
                .setSerial(datagram.serial())
                .setHopLimit(datagram.hopLimit())
                .setSequence(contents.sequence())
                .setOldestUnacknowledged(contents.oldestUnacknowledged())
                .setAcknowledged(contents.acknowledged())
                .setAcknowledgedEpoch(contents.acknowledgedEpoch());
        for (Payload<Signal> message : contents.messages()) {
            wire.addMessages(message.wire(ChannelProto.Signal.class, signals));
        }
        return wire.build();
    }

    /** Throws {@link MalformedMessageException} if the datagram itself is not well-formed. */
    public static Datagram decode(ChannelProto.Datagram wire, Function<ChannelProto.Signal, Signal> signals) {
        require(
                isSpeaker(wire.getSource())
                        && isSpeaker(wire.getDestination())
                        && wire.getSource() != wire.getDestination()
                        && isBelow(wire.getHopLimit(), 4 * FieldRanges.MAX_SPEAKERS + 1)
                        && wire.getEpoch() > 0
                        && isSequence(wire.getSequence())
                        && isSequence(wire.getAcknowledged())
                        && isSequence(wire.getOldestUnacknowledged())
                        && (wire.getMessagesCount() == 0 || wire.getOldestUnacknowledged() <= wire.getSequence()),
                "datagram");
        var contents = new Datagram.Contents(
                wire.getSequence(),
                each(wire.getMessagesList(), signal -> Payload.received(signal, signals)),
                wire.getOldestUnacknowledged(),
                wire.getAcknowledged(),
                wire.getAcknowledgedEpoch());
        return new Datagram(
                wire.getSource(),
                wire.getDestination(),
                wire.getEpoch(),
                wire.getSerial(),
                wire.getHopLimit(),
                contents);
    }
}
