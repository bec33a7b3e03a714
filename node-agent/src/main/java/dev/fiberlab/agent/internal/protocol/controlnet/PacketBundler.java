package dev.fiberlab.agent.internal.protocol.controlnet;

import dev.fiberlab.agent.internal.model.Payload;
import dev.fiberlab.agent.internal.protocol.environment.Environment;
import dev.fiberlab.agent.internal.protocol.environment.HoldOffTimer;
import dev.fiberlab.agent.internal.protocol.environment.Meters;
import dev.fiberlab.agent.internal.protocol.lmp.LmpMessage;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsUpdate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers all that one step of the protocol sends over a link into one packet. */
final class PacketBundler {
    /** With a datagram's own limit, keeps a packet far below the largest that a neighbor takes. */
    private static final int MAX_ITEMS = 200;

    private static final Comparator<OspfMessage> HANDLING_ORDER = Comparator.comparing(OspfMessage::kind);

    private static final class Draft {
        final int link;
        final List<OspfMessage> ospf = new ArrayList<>();
        final List<Payload<Datagram>> datagrams = new ArrayList<>();

        @Nullable
        LmpMessage lmp;
        /** Advertisements and signals. */
        int items;

        Draft(int link) {
            this.link = link;
        }
    }

    private final Meters meters;
    private final Transport transport;
    private final List<Draft> open = new ArrayList<>();
    private final HoldOffTimer flush;

    PacketBundler(Environment environment, Transport transport) {
        meters = environment.meters();
        this.transport = transport;
        flush = new HoldOffTimer(environment.scheduler(), 0, this::flush);
    }

    /** It replaces an earlier one that has not left yet. */
    void add(int link, LmpMessage message) {
        draft(link).lmp = message;
    }

    void add(int link, OspfMessage message) {
        Draft draft = draft(link);
        draft.ospf.add(message);
        draft.items += message instanceof LsUpdate ? 1 : 0;
    }

    void add(int link, Datagram datagram) {
        Draft draft = draft(link);
        draft.datagrams.add(Payload.of(datagram));
        draft.items += Math.max(1, datagram.contents().messages().size());
    }

    private Draft draft(int link) {
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).link == link) {
                if (open.get(i).items >= MAX_ITEMS) {
                    send(open.set(i, new Draft(link)));
                }
                return open.get(i);
            }
        }
        flush.request();
        var draft = new Draft(link);
        open.add(draft);
        return draft;
    }

    private void flush() {
        for (Draft draft : open) {
            send(draft);
        }
        open.clear();
    }

    private void send(Draft draft) {
        if (draft.lmp != null) {
            meters.sent(draft.lmp.type());
        }
        draft.ospf.sort(HANDLING_ORDER);
        List<Payload<OspfMessage>> ospf = new ArrayList<>(draft.ospf.size());
        for (OspfMessage message : draft.ospf) {
            meters.sent(message.kind().type());
            ospf.add(Payload.of(message));
        }
        transport.send(draft.link, Packet.of(draft.lmp == null ? null : Payload.of(draft.lmp), ospf, draft.datagrams));
    }
}
