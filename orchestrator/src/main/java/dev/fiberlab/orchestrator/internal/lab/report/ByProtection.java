package dev.fiberlab.orchestrator.internal.lab.report;

import dev.fiberlab.orchestrator.internal.lab.audit.CapacityUse;
import dev.fiberlab.orchestrator.internal.lab.measurement.ConnectionHistory;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.path.internal.core.model.Scheme;
import java.util.List;

/** A run's figures for the connections of one protection scheme. */
public record ByProtection(
        Scheme scheme, List<ConnectionHistory> connections, Recovery recovery, CapacityUse capacity) {
    private static final List<Scheme> BY_STRENGTH =
            List.of(Scheme.NONE, Scheme.RESTORE, Scheme.SHARED, Scheme.DEDICATED);

    /** For every scheme, used or not. */
    public static List<ByProtection> of(RunResult result) {
        return BY_STRENGTH.stream()
                .map(scheme -> new ByProtection(
                        scheme,
                        result.tracker().connections().stream()
                                .filter(connection -> connection.order().scheme() == scheme)
                                .toList(),
                        new Recovery(result.recovery().outages().stream()
                                .filter(outage -> outage.order().scheme() == scheme)
                                .toList()),
                        result.capacities().getOrDefault(scheme, new CapacityUse(0, 0))))
                .toList();
    }

    public String name() {
        return DisplayNames.word(scheme);
    }

    public long established() {
        return connections.stream()
                .filter(connection -> connection.setupNanos() != null)
                .count();
    }

    long blocked() {
        return connections.stream()
                .filter(connection -> connection.status() == ConnectionStatus.BLOCKED)
                .count();
    }
}
