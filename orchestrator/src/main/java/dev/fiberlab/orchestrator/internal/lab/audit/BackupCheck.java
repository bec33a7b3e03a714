package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.management.ConnectionSnapshot;
import dev.fiberlab.agent.internal.model.management.LightpathSnapshot;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Scheme;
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

    BackupCheck(TracedRoutes routes, SharedReservations reservations) {
        this.routes = routes;
        switches = routes.switches;
        routes.backups.values().forEach(this::checkConnection);
        for (ConnectionSnapshot status : switches.connections()) {
            if (status.hasBackup() && !status.isUp()) {
                broken(status.backup(), "the connection is down");
            }
        }
        switches.recoveringLightpaths().stream()
                .filter(LightpathSnapshot::hasBackup)
                .forEach(this::checkLightpath);
        for (SharedReservations.Shortage shortage : reservations.shortages()) {
            violations.add(new Violation(Violation.Kind.OVERBOOKED_BACKUP, shortage.message()));
            unsound.addAll(shortage.backups());
        }
    }

    boolean protects(TracedConnection trace) {
        if (!trace.status.order().protection().lightpathLevel()) {
            return trace.status.hasBackup() && !unsound.contains(trace.status.backup());
        }
        return !trace.chain.isEmpty()
                && trace.chain.stream()
                        .allMatch(lightpath -> routes.lightpaths
                                .backup(lightpath)
                                .filter(backup -> !unsound.contains(backup.owner()))
                                .isPresent());
    }

    private void checkConnection(TracedConnection backup) {
        ConnectionSnapshot status = backup.status;
        checkClaim(status.backup(), status.working(), status.order().scheme());
        backup.fault().ifPresent(why -> broken(status.backup(), why));
        checkRisks(status.backup(), backup.hops(), status.order().protection().diversity());
    }

    private void checkLightpath(LightpathSnapshot status) {
        LspKey key = status.backup();
        Scheme scheme = status.protection().scheme();
        if (!status.isUp()) {
            broken(key, "the lightpath is down");
            return;
        }
        checkClaim(key, status.working(), scheme);
        TracedLightpath backup = routes.lightpaths.instance(key).orElse(null);
        if (backup == null) {
            broken(key, "it starts at no transmitter");
            return;
        }
        backup.misconnection(switches.wording)
                .or(() -> backup.darkness(switches, InstanceRole.ofBackup(scheme)))
                .or(() -> routes.lightpaths
                        .instance(status.working())
                        .filter(TracedLightpath::isComplete)
                        .flatMap(working -> strayEnd(backup, working)))
                .ifPresent(why -> broken(key, why));
        checkRisks(key, backup.hops(), status.protection().diversity());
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

    private void checkClaim(LspKey backup, LspKey working, Scheme scheme) {
        if (scheme != Scheme.DEDICATED && scheme != Scheme.SHARED) {
            broken(backup, "the protection is " + ViolationWording.word(scheme));
        } else if (!backup.tunnel().equals(working.tunnel())) {
            broken(backup, "it is claimed for " + ViolationWording.owner(working));
        }
    }

    private void checkRisks(LspKey backup, List<Hop> hops, Diversity diversity) {
        SingleFailures.of(switches.topology, hops, diversity)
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
