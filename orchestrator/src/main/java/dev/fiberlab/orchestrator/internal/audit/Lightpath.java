package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.proto.internal.CrossConnect;
import dev.fiberlab.proto.internal.LspKey;
import dev.fiberlab.proto.internal.RouteHop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way that the light of one transmitter takes, as far as it gets.
 *
 * @param owner of the cross-connect at the transmitter
 * @param crossConnects all that the light passes; never empty
 * @param deadEnd why the light reaches no receiver, or null if it does
 * @param intrusion the first cross-connect of another owner that the light enters
 */
record Lightpath(
        LspKey owner,
        Switches.Socket transmitter,
        List<Held<CrossConnect>> crossConnects,
        List<RouteHop> hops,
        @Nullable String deadEnd,
        @Nullable Held<CrossConnect> intrusion) {
    boolean isComplete() {
        return deadEnd == null;
    }

    /** The last cross-connect. In a complete lightpath its output is the receiver. */
    Held<CrossConnect> tail() {
        return crossConnects.get(crossConnects.size() - 1);
    }
}
