package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.model.LspAttributes;
import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.PathNote;
import dev.fiberlab.agent.internal.protocol.controlnet.ControlRoutes;
import dev.fiberlab.agent.internal.protocol.rsvpte.RsvpMessage.ConnectionResv;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One grooming node's part of a connection. */
final class ConnectionState extends PathState {
    final int rate;
    final Route explicitRoute;
    final int segmentsBefore;

    /** The lightpath that brings the connection here. Until it has arrived, the connection holds nothing. */
    @Nullable
    LspKey awaitedFaLsp;

    @Nullable
    FaLsp inFaLsp;

    @Nullable
    FaLsp outFaLsp;
    /** The lightpath on which it waits for room, or has waited. */
    @Nullable
    FaLsp waitsOn;

    /** The next node's answer, kept while the outgoing lightpath is being set up or recovered. */
    @Nullable
    ConnectionResv answer;

    ConnectionState(LspKey key, int rate, Route explicitRoute, int segmentsBefore, LspAttributes attributes) {
        super(
                key,
                segmentsBefore == 0
                        ? null
                        : neighbor(explicitRoute.segment(segmentsBefore - 1).source()),
                segmentsBefore == explicitRoute.size()
                        ? null
                        : neighbor(explicitRoute.segment(segmentsBefore).target()),
                attributes);
        this.rate = rate;
        this.explicitRoute = explicitRoute;
        this.segmentsBefore = segmentsBefore;
    }

    @Override
    PathNote note(List<String> riskNames) {
        return new PathNote(
                key,
                attributes,
                riskNames,
                segmentsBefore,
                List.of(),
                List.of(),
                explicitRoute,
                inFaLsp == null ? null : inFaLsp.note(),
                outFaLsp == null ? null : outFaLsp.note());
    }

    /** The lightpath on which it is to leave this node. Not at the tail end. */
    RouteSegment nextSegment() {
        return explicitRoute.segment(segmentsBefore);
    }

    @Override
    boolean hasSentPath() {
        return outFaLsp != null;
    }

    private static Neighbor neighbor(int node) {
        return new Neighbor(node, ControlRoutes.NO_ROUTE);
    }
}
