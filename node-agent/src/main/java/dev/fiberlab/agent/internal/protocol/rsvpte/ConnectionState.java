package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.protocol.controlnet.ControlRoutes;
import dev.fiberlab.agent.internal.protocol.validation.Segments;
import dev.fiberlab.proto.internal.NotesProto.PathNote;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import dev.fiberlab.proto.internal.SignalingProto.ConnectionResv;
import dev.fiberlab.proto.internal.SignalingProto.Purpose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One grooming node's part of a connection. */
final class ConnectionState extends PathState {
    final int rate;
    final List<Segment> explicitRoute;
    final int segmentsBefore;

    /** The lightpath that brings the connection here. Until it has arrived, the connection holds nothing. */
    @Nullable
    LspKey awaitedCarrier;

    @Nullable
    FaLsp inCarrier;

    @Nullable
    FaLsp outCarrier;
    /** The lightpath on which it waits for room, or has waited. */
    @Nullable
    FaLsp waitsOn;

    /** The next node's answer, kept while the outgoing lightpath is being set up or recovered. */
    @Nullable
    ConnectionResv answer;

    ConnectionState(LspKey key, int rate, List<Segment> explicitRoute, int segmentsBefore, Purpose purpose) {
        super(
                key,
                segmentsBefore == 0 ? null : neighbor(Segments.head(explicitRoute.get(segmentsBefore - 1))),
                segmentsBefore == explicitRoute.size()
                        ? null
                        : neighbor(Segments.tail(explicitRoute.get(segmentsBefore))),
                purpose);
        this.rate = rate;
        this.explicitRoute = explicitRoute;
        this.segmentsBefore = segmentsBefore;
    }

    @Override
    PathNote.Builder note() {
        PathNote.Builder note = super.note().addAllSegments(explicitRoute).setPosition(segmentsBefore);
        if (inCarrier != null) {
            note.setArriving(inCarrier.note());
        }
        return outCarrier == null ? note : note.setLeaving(outCarrier.note());
    }

    @Override
    boolean hasSentPath() {
        return outCarrier != null;
    }

    private static Neighbor neighbor(int node) {
        return new Neighbor(node, ControlRoutes.NO_ROUTE);
    }
}
