package dev.fiberlab.orchestrator.internal.lab.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one episode in a connection's life. Its times are milliseconds since {@code at}, and its speakers
 * are numbered as nodes are, with the PCE after the last.
 *
 * @param episode setup, recovery, teardown or other
 * @param duration null unless the episode has a measured end
 * @param way the nodes of the route that it ends on, in their order
 */
record Ladder(
        String episode,
        @Nullable String cut,
        double at,
        @Nullable Double duration,
        List<Integer> way,
        List<Rung> rungs,
        List<Hold> holds,
        List<PhaseSpan> bands) {
    /** The lightpath is empty in a message about the connection itself. One that was not seen to arrive has no second time. */
    record Rung(
            String kind,
            String lightpath,
            String remark,
            int from,
            int to,
            double sent,
            @Nullable Double received) {}

    /** A Resv waits at a node for a cross-connect to settle. */
    record Hold(int node, double from, double until) {}

    /** What the connection was waiting for. A band of signaling includes its holds, which the reports count as switching. */
    record PhaseSpan(String phase, double from, double until) {}

    static double millis(long nanos) {
        return nanos / 1e6;
    }
}
