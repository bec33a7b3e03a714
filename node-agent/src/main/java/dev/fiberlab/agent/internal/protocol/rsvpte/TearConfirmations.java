package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.validation.Segments;
import dev.fiberlab.proto.internal.ChannelProto.Signal;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.TearConfirm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lets a head end learn when a teardown is complete, which RSVP's PathTear alone does not. */
final class TearConfirmations {
    private final int node;
    private final Delivery delivery;
    private final FaLsps carriers;
    private final Signaling.Listener listener;
    private final Map<LspKey, List<TearConfirm>> waiting = new HashMap<>();

    TearConfirmations(int node, Delivery delivery, FaLsps carriers, Signaling.Listener listener) {
        this.node = node;
        this.delivery = delivery;
        this.carriers = carriers;
        this.listener = listener;
    }

    /** Call once the connection's state here is gone. The confirmation then travels behind its PathTear. */
    void passOn(LspKey connection, List<Segment> onward) {
        TearConfirm.Builder confirm = TearConfirm.newBuilder().setLsp(connection);
        int receiver = connection.getHead();
        if (!onward.isEmpty()) {
            LspKey carrier = Segments.lightpath(onward.get(0));
            if (carriers.find(carrier) == null) {
                confirm.setAwaited(carrier);
            }
            confirm.addAllOnward(onward.subList(1, onward.size()));
            receiver = Segments.tail(onward.get(0));
        }
        delivery.send(receiver, Signal.newBuilder().setTearConfirm(confirm));
    }

    void receive(TearConfirm confirm) {
        if (confirm.getLsp().getHead() == node) {
            listener.released(confirm.getLsp());
        } else if (confirm.hasAwaited() && carriers.find(confirm.getAwaited()) != null) {
            waiting.computeIfAbsent(confirm.getAwaited(), unused -> new ArrayList<>())
                    .add(confirm);
        } else {
            passOn(confirm.getLsp(), confirm.getOnwardList());
        }
    }

    void lightpathGone(LspKey lightpath) {
        List<TearConfirm> confirms = waiting.remove(lightpath);
        if (confirms != null) {
            confirms.forEach(this::receive);
        }
    }
}
