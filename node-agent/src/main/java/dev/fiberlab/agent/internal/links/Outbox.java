package dev.fiberlab.agent.internal.links;

import dev.fiberlab.agent.internal.environment.Environment;
import dev.fiberlab.agent.internal.environment.Trigger;
import dev.fiberlab.proto.internal.Packet;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers all that one step of the protocol sends over a link into one packet. */
public final class Outbox {
    /** Keeps a packet far below gRPC's limit on the size of a message. */
    private static final int MAX_ITEMS = 200;

    private final Environment environment;
    private final Map<Integer, Packet.Builder> open = new LinkedHashMap<>();
    private final Trigger flush;

    public Outbox(Environment environment) {
        this.environment = environment;
        flush = new Trigger(environment.scheduler(), 0, this::flush);
    }

    /** The packet that leaves on this link next. Add to it at once, and do not keep it. */
    public Packet.Builder on(int link) {
        flush.request();
        Packet.Builder packet = open.get(link);
        if (packet != null && packet.getUpdatesCount() + packet.getDatagramsCount() >= MAX_ITEMS) {
            send(link, packet);
            packet = null;
        }
        if (packet == null) {
            packet = Packet.newBuilder();
            open.put(link, packet);
        }
        return packet;
    }

    private void flush() {
        open.forEach(this::send);
        open.clear();
    }

    private void send(int link, Packet.Builder builder) {
        Packet packet = builder.build();
        environment.meters().sent(packet);
        environment.transport().send(link, packet);
    }
}
