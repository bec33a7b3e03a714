package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.proto.internal.ConnectionStatus;
import dev.fiberlab.proto.internal.LspKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every up connection and its backup, followed through the switches. */
final class Routes {
    final Switches switches;
    final Lightpaths lightpaths;
    final List<Trace> working = new ArrayList<>();
    final List<BranchTrace> branches;

    /** By the trace that each protects. */
    final Map<Trace, Trace> backups = new LinkedHashMap<>();

    private final Map<Family, Risks> risks = new HashMap<>();

    Routes(NetworkSnapshot snapshot) {
        switches = new Switches(snapshot);
        lightpaths = new Lightpaths(switches);
        branches = switches.branches().stream()
                .filter(ConnectionStatus::getUp)
                .map(status -> new BranchTrace(switches, status))
                .toList();
        for (ConnectionStatus status : switches.connections()) {
            if (status.getUp()) {
                Trace trace = Trace.inUse(switches, lightpaths, status);
                working.add(trace);
                risks.put(
                        Family.of(status.getLsp()),
                        Risks.ofWorking(
                                switches.topology,
                                trace.hops(),
                                status.getOrder().getDisjointness()));
                if (status.hasBackup()) {
                    backups.put(trace, Trace.ofBackup(switches, lightpaths, status));
                }
            }
        }
        for (Lightpath lightpath : lightpaths.complete()) {
            lightpaths
                    .status(lightpath)
                    .ifPresent(status -> risks.put(
                            Family.of(lightpath.owner()),
                            Risks.ofWorking(
                                    switches.topology,
                                    lightpath.hops(),
                                    status.getSurvival().getDisjointness())));
        }
    }

    /** The risks of the working path in this instance's family. */
    Risks workingRisks(LspKey instance) {
        return risks.getOrDefault(Family.of(instance), Risks.NONE);
    }
}
