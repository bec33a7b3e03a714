package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.proto.internal.ManagementProto.ConnectionStatus;
import dev.fiberlab.proto.internal.ManagementProto.LightpathStatus;
import dev.fiberlab.proto.internal.RouteProto.Disjointness;
import dev.fiberlab.proto.internal.RouteProto.LspKey;
import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Judges every backup that a head end claims: is it whole, apart from its working path, and sure of its capacity? */
final class BackupCheck {
    final List<Violation> violations = new ArrayList<>();

    private final TracedRoutes routes;
    private final Switches switches;
    private final Set<LspKey> unsound = new HashSet<>();

    BackupCheck(TracedRoutes routes, SharedPools pools) {
        this.routes = routes;
        switches = routes.switches;
        routes.backups.values().forEach(this::checkConnection);
        for (ConnectionStatus status : switches.connections()) {
            if (status.hasBackup() && !status.getUp()) {
                broken(status.getBackup(), "the connection is down");
            }
        }
        switches.recoveringLightpaths().stream()
                .filter(LightpathStatus::hasBackup)
                .forEach(this::checkLightpath);
        for (SharedPools.Shortage shortage : pools.shortages()) {
            violations.add(new Violation(Violation.Kind.OVERBOOKED_BACKUP, shortage.message()));
            unsound.addAll(shortage.backups());
        }
    }

    boolean protects(ConnectionTrace trace) {
        if (!trace.status.getOrder().getLightpathLevel()) {
            return trace.status.hasBackup() && !unsound.contains(trace.status.getBackup());
        }
        return !trace.chain.isEmpty()
                && trace.chain.stream()
                        .allMatch(lightpath -> routes.lightpaths
                                .backup(lightpath)
                                .filter(backup -> !unsound.contains(backup.owner()))
                                .isPresent());
    }

    private void checkConnection(ConnectionTrace backup) {
        ConnectionStatus status = backup.status;
        checkClaim(status.getBackup(), status.getLsp(), status.getOrder().getProtection());
        backup.fault().ifPresent(why -> broken(status.getBackup(), why));
        checkRisks(status.getBackup(), backup.hops(), status.getOrder().getDisjointness());
    }

    private void checkLightpath(LightpathStatus status) {
        LspKey key = status.getBackup();
        ProtectionScheme scheme = status.getSurvival().getScheme();
        checkClaim(key, status.getWorking(), scheme);
        TracedLightpath backup = routes.lightpaths.instance(key).orElse(null);
        if (backup == null) {
            broken(key, "it starts at no transmitter");
            return;
        }
        backup.misconnection(switches.wording)
                .or(() -> backup.darkness(switches, InstanceRole.ofBackup(scheme)))
                .or(() -> routes.lightpaths
                        .instance(status.getWorking())
                        .filter(TracedLightpath::isComplete)
                        .flatMap(working -> strayEnd(backup, working)))
                .ifPresent(why -> broken(key, why));
        checkRisks(key, backup.hops(), status.getSurvival().getDisjointness());
    }

    private Optional<String> strayEnd(TracedLightpath backup, TracedLightpath working) {
        if (!backup.transmitter().equals(working.transmitter())) {
            return Optional.of("it starts at " + switches.describe(backup.transmitter()) + ", not "
                    + switches.describe(working.transmitter()));
        }
        return backup.receiver().equals(working.receiver())
                ? Optional.empty()
                : Optional.of("it ends at " + switches.describe(backup.receiver()) + ", not "
                        + switches.describe(working.receiver()));
    }

    private void checkClaim(LspKey backup, LspKey working, ProtectionScheme scheme) {
        if (scheme != ProtectionScheme.DEDICATED && scheme != ProtectionScheme.SHARED) {
            broken(backup, "the protection is " + ViolationWording.word(scheme));
        } else if (!TunnelKey.of(backup).equals(TunnelKey.of(working))) {
            broken(backup, "it is claimed for " + ViolationWording.owner(working));
        }
    }

    private void checkRisks(LspKey backup, List<RouteHop> hops, Disjointness disjointness) {
        SingleFailures.of(switches.topology, hops, disjointness)
                .sharedWith(routes.workingRisks(backup))
                .ifPresent(risk ->
                        report(Violation.Kind.SHARED_RISK, backup, "it shares " + risk + " with the working path"));
    }

    private void broken(LspKey backup, String why) {
        report(Violation.Kind.BROKEN_BACKUP, backup, why);
    }

    private void report(Violation.Kind kind, LspKey backup, String why) {
        unsound.add(backup);
        violations.add(new Violation(kind, ViolationWording.owner(backup) + " is a backup, but " + why));
    }
}
