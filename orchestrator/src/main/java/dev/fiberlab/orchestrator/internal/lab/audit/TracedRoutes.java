package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.path.internal.core.pce.TunnelId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every up connection and its backup, followed through the switches. */
final class TracedRoutes {
    final Switches switches;
    final LightpathTracer lightpaths;
    final List<TracedConnection> working = new ArrayList<>();
    final List<TracedBranch> branches;

    /** By the trace that each protects. */
    final Map<TracedConnection, TracedConnection> backups = new LinkedHashMap<>();

    private final Map<TunnelId, SingleFailures> risks = new HashMap<>();

    TracedRoutes(NetworkSnapshot snapshot) {
        switches = new Switches(snapshot);
        lightpaths = new LightpathTracer(switches);
        branches = switches.branches().stream()
                .filter(ConnectionSnapshot::isUp)
                .map(status -> new TracedBranch(switches, status))
                .toList();
        for (ConnectionSnapshot status : switches.connections()) {
            if (status.isUp()) {
                TracedConnection trace = TracedConnection.inUse(switches, lightpaths, status);
                working.add(trace);
                risks.put(
                        status.working().tunnel(),
                        SingleFailures.ofWorking(
                                switches.topology,
                                trace.hops(),
                                status.order().protection().diversity()));
                if (status.hasBackup()) {
                    backups.put(trace, TracedConnection.ofBackup(switches, lightpaths, status));
                }
            }
        }
        for (TracedLightpath lightpath : lightpaths.complete()) {
            lightpaths
                    .status(lightpath)
                    .ifPresent(status -> risks.put(
                            lightpath.owner().tunnel(),
                            SingleFailures.ofWorking(
                                    switches.topology,
                                    lightpath.hops(),
                                    status.protection().diversity())));
        }
    }

    /** The risks of the working path in this instance's tunnel. */
    SingleFailures workingRisks(LspKey instance) {
        return risks.getOrDefault(instance.tunnel(), SingleFailures.NONE);
    }
}
