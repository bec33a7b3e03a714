package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.proto.internal.ManagementProto.ConnectionStatus;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every up connection and its backup, followed through the switches. */
final class TracedRoutes {
    final Switches switches;
    final LightpathTracer lightpaths;
    final List<ConnectionTrace> working = new ArrayList<>();
    final List<BranchTrace> branches;

    /** By the trace that each protects. */
    final Map<ConnectionTrace, ConnectionTrace> backups = new LinkedHashMap<>();

    private final Map<TunnelKey, SingleFailures> risks = new HashMap<>();

    TracedRoutes(NetworkSnapshot snapshot) {
        switches = new Switches(snapshot);
        lightpaths = new LightpathTracer(switches);
        branches = switches.branches().stream()
                .filter(ConnectionStatus::getUp)
                .map(status -> new BranchTrace(switches, status))
                .toList();
        for (ConnectionStatus status : switches.connections()) {
            if (status.getUp()) {
                ConnectionTrace trace = ConnectionTrace.inUse(switches, lightpaths, status);
                working.add(trace);
                risks.put(
                        TunnelKey.of(status.getLsp()),
                        SingleFailures.ofWorking(
                                switches.topology,
                                trace.hops(),
                                status.getOrder().getDisjointness()));
                if (status.hasBackup()) {
                    backups.put(trace, ConnectionTrace.ofBackup(switches, lightpaths, status));
                }
            }
        }
        for (TracedLightpath lightpath : lightpaths.complete()) {
            lightpaths
                    .status(lightpath)
                    .ifPresent(status -> risks.put(
                            TunnelKey.of(lightpath.owner()),
                            SingleFailures.ofWorking(
                                    switches.topology,
                                    lightpath.hops(),
                                    status.getSurvival().getDisjointness())));
        }
    }

    /** The risks of the working path in this instance's family. */
    SingleFailures workingRisks(LspKey instance) {
        return risks.getOrDefault(TunnelKey.of(instance), SingleFailures.NONE);
    }
}
