package dev.fiberlab.orchestrator.internal.audit;

import dev.fiberlab.proto.internal.CrossConnect;
import dev.fiberlab.proto.internal.FabricEntry;
import dev.fiberlab.proto.internal.LspKey;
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
    private final Routes routes;
    private final Consumer<Violation> found;

    OwnershipCheck(Routes routes, Consumer<Violation> found) {
        switches = routes.switches;
        this.routes = routes;
        this.found = found;
    }

    /** Two connections that claim one path would each seem to have light, on the bandwidth of one. */
    void findSharedPaths() {
        Map<LspKey, String> claims = new HashMap<>();
        for (Trace trace : routes.working) {
            String id = trace.status.getOrder().getId();
            String earlier = claims.putIfAbsent(trace.status.getLsp(), id);
            if (earlier != null) {
                found.accept(new Violation(
                        Violation.Kind.MISCONNECTION,
                        "connections " + earlier + " and " + id + " are up on the same fabric entries"));
            }
        }
    }

    void findOrphans() {
        Set<Held<CrossConnect>> usedCrossConnects = new HashSet<>();
        Set<Held<FabricEntry>> usedEntries = new HashSet<>();
        for (Trace trace : Stream.concat(routes.working.stream(), routes.backups.values().stream())
                .toList()) {
            usedEntries.addAll(trace.entries);
            for (Lightpath lightpath : trace.chain) {
                usedCrossConnects.addAll(lightpath.crossConnects());
                routes.lightpaths
                        .backup(lightpath)
                        .ifPresent(backup -> usedCrossConnects.addAll(backup.crossConnects()));
            }
        }
        routes.lightpaths.complete().stream()
                .filter(lightpath -> switches.isPinned(lightpath.owner())
                        && lightpath.darkness(switches, Duty.WORKING).isEmpty())
                .forEach(lightpath -> usedCrossConnects.addAll(lightpath.crossConnects()));
        routes.branches.forEach(branch -> usedCrossConnects.addAll(branch.crossConnects));
        report("cross-connect", switches.crossConnects, usedCrossConnects, CrossConnect::getOwner);
        report("fabric entry", switches.fabric, usedEntries, FabricEntry::getOwner);
    }

    private <T> void report(String what, List<Held<T>> all, Set<Held<T>> used, Function<T, LspKey> owner) {
        for (Held<T> held : all) {
            if (!used.contains(held)) {
                found.accept(new Violation(
                        Violation.Kind.ORPHANED_RESOURCE,
                        Wording.owner(owner.apply(held.item())) + " has a " + what + " at "
                                + switches.wording.node(held.node()) + " that no up connection uses"));
            }
        }
    }
}
