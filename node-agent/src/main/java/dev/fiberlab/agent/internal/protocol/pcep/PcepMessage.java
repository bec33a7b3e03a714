package dev.fiberlab.agent.internal.protocol.pcep;

import dev.fiberlab.agent.internal.model.Addressee;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.Refusal;
import dev.fiberlab.agent.internal.model.Signal;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.pce.PathRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages of PCEP (RFC 5440, RFC 8231). A request or a report is about a connection, or about a lightpath that
 * recovers by itself. Each replaces all that the PCE counted for the same tunnel.
 */
public sealed interface PcepMessage extends Signal {
    /** Asks for a route for this instance. */
    record PcReq(LspKey lsp, PathRequest request) implements PcepMessage {
        @Override
        public String type() {
            return "path_request";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            return lsp.head() == sender;
        }
    }

    /**
     * Answers a request.
     *
     * @param backup only for the setup of a connection with protection at the connection level
     * @param noPath null unless the route is empty
     */
    record PcRep(
            LspKey lsp, Route route, Route backup, @Nullable Refusal noPath) implements PcepMessage {
        @Override
        public String type() {
            return "path_reply";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            return canSignal(addressee, route) && canSignal(addressee, backup);
        }

        private static boolean canSignal(Addressee head, Route route) {
            return route.isEmpty() || (route.startsAt(head.node()) && head.canStart(route.segment(0)));
        }
    }

    /**
     * What a tunnel holds (RFC 8231 s6.1).
     *
     * @param route empty when the connection is gone, or the lightpath has no working path
     */
    record PcRpt(LspKey lsp, int rate, Protection protection, Route route, Route backup) implements PcepMessage {
        @Override
        public String type() {
            return "state_report";
        }

        @Override
        public boolean fits(int sender, Addressee addressee) {
            return lsp.head() == sender;
        }

        @Override
        public boolean isTraced() {
            return false;
        }
    }

    /** All that the sender heads. The PCE drops whatever else it counts for it (RFC 8231 s5.6). */
    record StateList(List<LspKey> lsps) implements PcepMessage {
        @Override
        public String type() {
            return "state_list";
        }

        @Override
        public boolean isTraced() {
            return false;
        }
    }
}
