package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.agent.internal.model.switching.CrossConnect;
import dev.fiberlab.agent.internal.model.switching.FabricEntry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Matches what the switches hold with the connections that are up. */
final class OwnershipCheck {
    private final Switches switches;
    private final TracedRoutes routes;
    private final Consumer<Violation> found;

    OwnershipCheck(TracedRoutes routes, Consumer<Violation> found) {
        switches = routes.switches;
        this.routes = routes;
        this.found = found;
    }

    /** Two connections that claim one path would each seem to have light, on the bandwidth of one. */
    void findSharedPaths() {
        Map<LspKey, String> claims = new HashMap<>();
        for (TracedConnection trace : routes.working) {
            String id = trace.status.order().id();
            String earlier = claims.putIfAbsent(trace.status.working(), id);
            if (earlier != null) {
                found.accept(new Violation(
                        Violation.Kind.MISCONNECTION,
                        "connections " + earlier + " and " + id + " are up on the same fabric entries"));
            }
        }
    }

    void findOrphans() {
        Set<SwitchEntry<CrossConnect>> usedCrossConnects = new HashSet<>();
        Set<SwitchEntry<FabricEntry>> usedEntries = new HashSet<>();
        for (TracedConnection trace : Stream.concat(routes.working.stream(), routes.backups.values().stream())
                .toList()) {
            usedEntries.addAll(trace.entries);
            for (TracedLightpath lightpath : trace.chain) {
                usedCrossConnects.addAll(lightpath.crossConnects());
                routes.lightpaths
                        .backup(lightpath)
                        .ifPresent(backup -> usedCrossConnects.addAll(backup.crossConnects()));
            }
        }
        routes.lightpaths.complete().stream()
                .filter(lightpath -> switches.isPinned(lightpath.owner())
                        && lightpath.darkness(switches, InstanceRole.WORKING).isEmpty())
                .forEach(lightpath -> usedCrossConnects.addAll(lightpath.crossConnects()));
        routes.branches.forEach(branch -> usedCrossConnects.addAll(branch.crossConnects));
        report("cross-connect", switches.crossConnects, usedCrossConnects, CrossConnect::owner);
        report("fabric entry", switches.fabric, usedEntries, FabricEntry::owner);
    }

    private <T> void report(
            String what, List<SwitchEntry<T>> all, Set<SwitchEntry<T>> used, Function<T, LspKey> owner) {
        for (SwitchEntry<T> held : all) {
            if (!used.contains(held)) {
                found.accept(new Violation(
                        Violation.Kind.ORPHANED_RESOURCE,
                        ViolationWording.owner(owner.apply(held.item())) + " has a " + what + " at "
                                + switches.wording.node(held.node()) + " that no up connection uses"));
            }
        }
    }
}
