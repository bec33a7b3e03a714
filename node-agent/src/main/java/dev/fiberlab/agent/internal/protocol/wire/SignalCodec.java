package dev.fiberlab.agent.internal.protocol.wire;

import dev.fiberlab.agent.internal.model.MalformedMessageException;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.agent.internal.protocol.pcep.PcepCodec;
import dev.fiberlab.agent.internal.protocol.pcep.PcepMessage;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpCodec;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage;
import dev.fiberlab.proto.internal.ChannelProto;
import java.util.Locale;
import java.util.stream.Stream;

/** The wire form of whatever the control network carries. */
public final class SignalCodec {
    private SignalCodec() {}

    /** A signal's type is the name of its field on the wire. */
    static Stream<String> types() {
        return Stream.of(ChannelProto.Signal.KindCase.values())
                .filter(kind -> kind != ChannelProto.Signal.KindCase.KIND_NOT_SET)
                .map(kind -> kind.name().toLowerCase(Locale.ROOT));
    }

    public static ChannelProto.Signal encode(Signal signal) {
        return signal instanceof RsvpMessage rsvp ? RsvpCodec.encode(rsvp) : PcepCodec.encode((PcepMessage) signal);
    }

    /** Throws {@link MalformedMessageException} for what is not well-formed. */
    public static Signal decode(ChannelProto.Signal wire) {
        Signal signal = RsvpCodec.decode(wire);
        if (signal == null) {
            signal = PcepCodec.decode(wire);
        }
        if (signal == null) {
            throw new MalformedMessageException("signal");
        }
        return signal;
    }
}
