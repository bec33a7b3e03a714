package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.protocol.controlnet.Delivery;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.TearConfirm;
import dev.fiberlab.path.internal.core.model.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lets a head end learn when a teardown is complete, which RSVP's PathTear alone does not. */
final class TearConfirmations {
    private final int node;
    private final Delivery delivery;
    private final FaLsps faLsps;
    private final Signaling.Listener listener;
    private final Map<LspKey, List<TearConfirm>> waiting = new HashMap<>();

    TearConfirmations(int node, Delivery delivery, FaLsps faLsps, Signaling.Listener listener) {
        this.node = node;
        this.delivery = delivery;
        this.faLsps = faLsps;
        this.listener = listener;
    }

    /** Call once the connection's state here is gone. The confirmation then travels behind its PathTear. */
    void passOn(LspKey connection, Route onward) {
        if (onward.isEmpty()) {
            delivery.send(connection.head(), new TearConfirm(connection, onward, null));
            return;
        }
        LspKey faLsp = LspKey.of(onward.segment(0));
        var rest = new Route(onward.segments().subList(1, onward.size()));
        delivery.send(
                onward.segment(0).target(),
                new TearConfirm(connection, rest, faLsps.find(faLsp) == null ? faLsp : null));
    }

    void receive(TearConfirm confirm) {
        if (confirm.lsp().head() == node) {
            listener.released(confirm.lsp());
        } else if (confirm.awaited() != null && faLsps.find(confirm.awaited()) != null) {
            waiting.computeIfAbsent(confirm.awaited(), unused -> new ArrayList<>())
                    .add(confirm);
        } else {
            passOn(confirm.lsp(), confirm.onward());
        }
    }

    void lightpathGone(LspKey lightpath) {
        List<TearConfirm> confirms = waiting.remove(lightpath);
        if (confirms != null) {
            confirms.forEach(this::receive);
        }
    }
}
