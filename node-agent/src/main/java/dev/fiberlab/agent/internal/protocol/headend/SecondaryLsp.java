package dev.fiberlab.agent.internal.protocol.headend;

import dev.fiberlab.agent.internal.protocol.environment.Scheduler;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.Role;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import dev.fiberlab.proto.internal.RouteProto.Segment;
import java.util.List;

/** The second instance of a protected path: its backup, or during a reversion its home route. */
final class SecondaryLsp {
    enum Phase {
        NONE,
        /** A backup will be sought once the databases have caught up. */
        PAUSED,
        /** None could be found. Waits for a repair, or for its next retry. */
        WANTED,
        COMPUTING,
        SIGNALING,
        READY,
        /** The tail end has been told to turn to the home route. */
        SELECTING
    }

    Phase phase = Phase.NONE;
    Role role = Role.DEDICATED_BACKUP;
    LspKey lsp = LspKey.getDefaultInstance();
    List<Segment> route = List.of();
    Scheduler.Timer timer = Scheduler.Timer.NONE;
    final Round round = new Round();

    /** The route that the path had before it was first hit. Empty while it is there. */
    List<RouteHop> home = List.of();

    Scheduler.Timer waitToRestore = Scheduler.Timer.NONE;

    void enter(Phase next) {
        timer.cancel();
        phase = next;
    }

    boolean isSignaled() {
        return phase == Phase.SIGNALING || phase == Phase.READY || phase == Phase.SELECTING;
    }

    boolean isQuiet() {
        return phase == Phase.NONE || phase == Phase.WANTED || phase == Phase.READY;
    }
}
