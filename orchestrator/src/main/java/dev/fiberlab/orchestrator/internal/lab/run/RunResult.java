package dev.fiberlab.orchestrator.internal.lab.run;

import dev.fiberlab.agent.internal.host.transport.TimerLag;
import dev.fiberlab.orchestrator.internal.lab.audit.Audit;
import dev.fiberlab.orchestrator.internal.lab.audit.CapacityUse;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.measurement.Cut;
import dev.fiberlab.orchestrator.internal.lab.measurement.Figures;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupFigures;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupOutage;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a run measured and found.
 *
 * @param convergenceNanos from the start of the lab until the last database was complete
 * @param timerLag after convergence
 * @param checksMade the timed expectations that the run got to
 * @param failedChecks the timed expectations that did not hold
 * @param capacities in use just before the first cut, or at the end if there was none
 * @param end the network once the last action had run its course
 * @param clockErrorNanos by how much a time that spans two machines can be wrong
 * @param interrupted whether Ctrl-C ended the run early
 */
public record RunResult(
        Scenario scenario,
        Tracker tracker,
        long convergenceNanos,
        boolean fineTimers,
        TimerLag timerLag,
        SortedMap<String, Long> messages,
        int checksMade,
        List<String> failedChecks,
        NetworkSnapshot end,
        List<String> violations,
        Map<Scheme, CapacityUse> capacities,
        List<CutResult> cutResults,
        long clockErrorNanos,
        boolean interrupted) {

    public List<Cut> cuts() {
        return cutResults.isEmpty()
                ? tracker.cuts()
                : cutResults.stream().map(CutResult::cut).toList();
    }

    /** The connections that are up at the end and should have a backup, by whether they have one. */
    public Map<Boolean, Long> backups() {
        Set<String> sound = Audit.protectedConnections(end);
        return tracker.connections().stream()
                .filter(connection -> connection.status() == ConnectionStatus.UP && connection.wantsBackup())
                .collect(Collectors.partitioningBy(
                        connection -> sound.contains(connection.order().id()), Collectors.counting()));
    }

    RunResult withCutResults(List<CutResult> made, long lastClockErrorNanos) {
        return new RunResult(
                scenario,
                tracker,
                convergenceNanos,
                fineTimers,
                timerLag,
                messages,
                checksMade,
                failedChecks,
                end,
                Stream.concat(violations.stream(), made.stream().flatMap(cut -> cut.violations().stream()))
                        .toList(),
                capacities,
                made,
                lastClockErrorNanos,
                interrupted || made.size() < scenario.eachFault().size());
    }

    public Topology topology() {
        return scenario.topology();
    }

    public GroupFigures groups() {
        return new GroupFigures(
                tracker.groups(),
                cutResults.isEmpty()
                        ? GroupOutage.of(tracker.outages())
                        : cuts().stream()
                                .flatMap(cut -> GroupOutage.of(cut.outages()).stream())
                                .toList());
    }

    public Figures figures() {
        return new Figures(tracker);
    }

    public Recovery recovery() {
        return new Recovery(
                cutResults.isEmpty()
                        ? tracker.outages()
                        : cuts().stream().flatMap(cut -> cut.outages().stream()).toList());
    }
}
