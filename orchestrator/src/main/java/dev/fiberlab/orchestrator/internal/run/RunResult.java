package dev.fiberlab.orchestrator.internal.run;

import dev.fiberlab.agent.internal.transport.TimerLag;
import dev.fiberlab.orchestrator.internal.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.measurement.Figures;
import dev.fiberlab.orchestrator.internal.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.scenario.Scenario;
import dev.fiberlab.path.internal.network.Topology;
import java.util.List;
import java.util.SortedMap;

/**
 * All that a run measured and found.
 *
 * @param convergenceNanos from the start of the lab until the last database was complete
 * @param timerLag after convergence
 * @param failedChecks the timed expectations that did not hold
 * @param end the network once the last action had run its course
 */
public record RunResult(
        Scenario scenario,
        Tracker tracker,
        long convergenceNanos,
        boolean fineTimers,
        TimerLag timerLag,
        SortedMap<String, Long> messages,
        List<String> failedChecks,
        NetworkSnapshot end,
        List<String> violations) {

    public Topology topology() {
        return scenario.topology();
    }

    public Figures figures() {
        return new Figures(tracker);
    }

    public Recovery recovery() {
        return new Recovery(tracker.outages());
    }
}
