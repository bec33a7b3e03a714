package dev.fiberlab.agent.internal.protocol.wire;

import static dev.fiberlab.agent.internal.model.RouteCodec.each;

import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.RouteCodec;
import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import dev.fiberlab.agent.internal.model.switching.SwitchCodec;
import dev.fiberlab.agent.internal.protocol.controlnet.Datagram;
import dev.fiberlab.agent.internal.protocol.controlnet.DatagramCodec;
import dev.fiberlab.agent.internal.protocol.controlnet.Packet;
import dev.fiberlab.agent.internal.protocol.lmp.LmpCodec;
import dev.fiberlab.agent.internal.protocol.lmp.LmpMessage.Hello;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfCodec;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage;
import dev.fiberlab.proto.internal.ChannelProto;
import dev.fiberlab.proto.internal.SwitchProto;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The wire form of a packet. */
public final class PacketCodec {
    /** Of every message that a speaker can send, as metrics and reports name it. */
    public static final List<String> MESSAGE_TYPES = Stream.of(
                    Stream.of(Hello.TYPE),
                    Stream.of(OspfMessage.Kind.values()).map(OspfMessage.Kind::type),
                    SignalCodec.types())
            .flatMap(types -> types)
            .toList();

    private PacketCodec() {}

    public static ChannelProto.Packet encode(Packet packet) {
        var wire = ChannelProto.Packet.newBuilder().setClock(packet.clock());
        if (packet.lmp() != null) {
            LmpCodec.encode(packet.lmp(), wire);
        }
        for (Payload<OspfMessage> message : packet.ospf()) {
            OspfCodec.encode(message, wire);
        }
        for (Payload<Datagram> datagram : packet.datagrams()) {
            wire.addDatagrams(datagram.wire(
                    ChannelProto.Datagram.class, value -> DatagramCodec.encode(value, SignalCodec::encode)));
        }
        for (LightAlarm alarm : packet.alarms()) {
            wire.addAlarms(SwitchCodec.encode(alarm));
        }
        packet.dueNanos().ifPresent(wire::setDueNanos);
        return wire.build();
    }

    /** Does not throw: each part is validated when it is opened, and one that is malformed spoils no other. */
    public static Packet decode(ChannelProto.Packet wire) {
        List<LightAlarm> alarms = new ArrayList<>();
        for (SwitchProto.LightAlarm alarm : wire.getAlarmsList()) {
            if (!alarm.hasConnection() || RouteCodec.isKey(alarm.getConnection())) {
                alarms.add(SwitchCodec.decode(alarm));
            }
        }
        return new Packet(
                LmpCodec.decode(wire),
                OspfCodec.decode(wire),
                each(wire.getDatagramsList(), PacketCodec::datagram),
                alarms,
                wire.getClock(),
                wire.hasDueNanos() ? OptionalLong.of(wire.getDueNanos()) : OptionalLong.empty());
    }

    private static Payload<Datagram> datagram(ChannelProto.Datagram received) {
        return Payload.received(received, wire -> DatagramCodec.decode(wire, SignalCodec::decode));
    }
}
