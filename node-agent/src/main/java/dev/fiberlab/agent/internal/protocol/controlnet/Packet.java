package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.model.switching.LightAlarm;
import dev.fiberlab.agent.internal.protocol.lmp.LmpMessage;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * All that a speaker has for one neighbor at one moment. Its parts are handled in this order, so that news of a failure
 * is known before the messages that the failure caused. Nothing in it may be changed.
 *
 * @param alarms from switch to switch; they stand for a signal in the data, and no agent sees them
 * @param clock from transport to transport: names the sender's monotonic clock, or is zero
 * @param dueNanos when on that clock the packet is to arrive
 */
public record Packet(
        @Nullable Payload<LmpMessage> lmp,
        List<Payload<OspfMessage>> ospf,
        List<Payload<Datagram>> datagrams,
        List<LightAlarm> alarms,
        int clock,
        OptionalLong dueNanos) {
    public static Packet of(
            @Nullable Payload<LmpMessage> lmp, List<Payload<OspfMessage>> ospf, List<Payload<Datagram>> datagrams) {
        return new Packet(lmp, ospf, datagrams, List.of(), 0, OptionalLong.empty());
    }

    public static Packet ofAlarms(List<LightAlarm> alarms) {
        return new Packet(null, List.of(), List.of(), alarms, 0, OptionalLong.empty());
    }

    public boolean hasAlarms() {
        return !alarms.isEmpty();
    }

    public Packet onClock(int name) {
        return new Packet(lmp, ospf, datagrams, alarms, name, dueNanos);
    }

    public Packet dueAt(long nanos) {
        return new Packet(lmp, ospf, datagrams, alarms, clock, OptionalLong.of(nanos));
    }
}
