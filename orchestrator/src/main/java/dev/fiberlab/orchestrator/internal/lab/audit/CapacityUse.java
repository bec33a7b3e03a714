package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Scheme;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What connections take of a network, in traffic units times fibers crossed. */
public record CapacityUse(long working, long backup) {
    /** Read from the switches, with an entry for each of the four schemes. */
    public static Map<Scheme, CapacityUse> of(NetworkSnapshot snapshot) {
        var routes = new TracedRoutes(snapshot);
        var reservations = new SharedReservations(routes);
        Map<Scheme, CapacityUse> taken = new EnumMap<>(Scheme.class);
        EnumSet.allOf(Scheme.class).forEach(scheme -> taken.put(scheme, new CapacityUse(0, 0)));
        for (TracedConnection trace : routes.working) {
            Scheme scheme = trace.status.order().scheme();
            long rate = Integer.toUnsignedLong(trace.status.order().rate());
            TracedConnection backup = routes.backups.get(trace);
            int backupFibers =
                    backup != null && scheme == Scheme.DEDICATED ? backup.hops().size() : 0;
            add(taken, scheme, rate * trace.hops().size(), rate * backupFibers);
        }
        Set<Hop> backupChannels = new HashSet<>();
        for (TracedLightpath lightpath : routes.lightpaths.complete()) {
            add(
                    taken,
                    Scheme.SHARED,
                    0,
                    reservations.reserve(lightpath.transmitter())
                            * lightpath.hops().size());
            int before = backupChannels.size();
            routes.lightpaths.backup(lightpath).ifPresent(backup -> backupChannels.addAll(backup.hops()));
            long units = (long) routes.switches.capacity(lightpath.transmitter()) * (backupChannels.size() - before);
            routes.lightpaths
                    .status(lightpath)
                    .ifPresent(status -> add(taken, status.protection().scheme(), 0, units));
        }
        return Collections.unmodifiableMap(taken);
    }

    private static void add(Map<Scheme, CapacityUse> taken, Scheme scheme, long working, long backup) {
        taken.computeIfPresent(scheme, (unused, sum) -> new CapacityUse(sum.working + working, sum.backup + backup));
    }
}
