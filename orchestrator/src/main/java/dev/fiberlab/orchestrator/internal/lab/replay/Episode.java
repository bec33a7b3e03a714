package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.orchestrator.internal.lab.measurement.Outage;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A period of a connection's life that has a ladder of its own.
 *
 * @param measured whether it ends at an event, and not just with its last message
 * @param routes the lightpaths that it is known to concern
 */
record Episode(
        String kind,
        long startNanos,
        long endNanos,
        boolean measured,
        List<RouteSegment> routes,
        @Nullable Outage outage) {
    /** What begins at the very end, such as the search for a new backup, belongs to the next episode. */
    boolean includes(SignalingLog.Message message) {
        return message.atNanos() >= startNanos && (message.atNanos() < endNanos || message.lastNanos() <= endNanos);
    }

    List<Integer> way() {
        return (outage == null ? routes : outage.routeAfter().segments())
                .stream()
                        .flatMap(segment -> segment.hops().stream())
                        .map(Hop::to)
                        .distinct()
                        .toList();
    }

    double millisTo(long atNanos) {
        return Ladder.millis(atNanos - startNanos);
    }
}
