package dev.fiberlab.agent.internal.protocol.environment;

import dev.fiberlab.proto.internal.ChannelProto.Datagram;
import dev.fiberlab.proto.internal.ChannelProto.Packet;
import java.util.ArrayList;
import java.util.List;

/** Gathers all that one step of the protocol sends over a link into one packet. */
public final class PacketBundler {
    /** With a datagram's own limit, keeps a packet far below the largest that a neighbor takes. */
    private static final int MAX_ITEMS = 200;

    private static final class Draft {
        final int link;
        Packet.Builder packet = Packet.newBuilder();
        int signals;

        Draft(int link) {
            this.link = link;
        }
    }

    private final Environment environment;
    private final List<Draft> open = new ArrayList<>();
    private final HoldOffTimer flush;

    public PacketBundler(Environment environment) {
        this.environment = environment;
        flush = new HoldOffTimer(environment.scheduler(), 0, this::flush);
    }

    /** The packet that leaves on this link next. Add to it at once, and do not keep it. */
    public Packet.Builder on(int link) {
        return draft(link).packet;
    }

    public void add(int link, Datagram.Builder datagram) {
        Draft draft = draft(link);
        draft.packet.addDatagrams(datagram);
        draft.signals += Math.max(1, datagram.getMessagesCount());
    }

    private Draft draft(int link) {
        for (Draft draft : open) {
            if (draft.link == link) {
                if (draft.packet.getUpdatesCount() + draft.signals >= MAX_ITEMS) {
                    send(link, draft.packet);
                    draft.packet = Packet.newBuilder();
                    draft.signals = 0;
                }
                return draft;
            }
        }
        flush.request();
        var draft = new Draft(link);
        open.add(draft);
        return draft;
    }

    private void flush() {
        for (Draft draft : open) {
            send(draft.link, draft.packet);
        }
        open.clear();
    }

    private void send(int link, Packet.Builder builder) {
        Packet packet = builder.build();
        environment.meters().sent(packet);
        environment.transport().send(link, packet);
    }
}
