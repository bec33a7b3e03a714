package dev.fiberlab.orchestrator.internal.lab.audit;

import dev.fiberlab.proto.internal.RouteProto.ProtectionScheme;
import dev.fiberlab.proto.internal.RouteProto.RouteHop;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What connections take of a network, in traffic units times fibers crossed. */
public record CapacityUse(long working, long backup) {
    /** Read from the switches, with an entry for each of the four schemes. */
    public static Map<ProtectionScheme, CapacityUse> of(NetworkSnapshot snapshot) {
        var routes = new TracedRoutes(snapshot);
        var pools = new SharedPools(routes);
        Map<ProtectionScheme, CapacityUse> taken = new EnumMap<>(ProtectionScheme.class);
        EnumSet.complementOf(EnumSet.of(ProtectionScheme.UNRECOGNIZED))
                .forEach(scheme -> taken.put(scheme, new CapacityUse(0, 0)));
        for (ConnectionTrace trace : routes.working) {
            ProtectionScheme scheme = trace.status.getOrder().getProtection();
            long rate = Integer.toUnsignedLong(trace.status.getOrder().getRate());
            ConnectionTrace backup = routes.backups.get(trace);
            int backupFibers = backup != null && scheme == ProtectionScheme.DEDICATED
                    ? backup.hops().size()
                    : 0;
            add(taken, scheme, rate * trace.hops().size(), rate * backupFibers);
        }
        Set<RouteHop> backupChannels = new HashSet<>();
        for (TracedLightpath lightpath : routes.lightpaths.complete()) {
            add(
                    taken,
                    ProtectionScheme.SHARED,
                    0,
                    pools.reserve(lightpath.transmitter()) * lightpath.hops().size());
            int before = backupChannels.size();
            routes.lightpaths.backup(lightpath).ifPresent(backup -> backupChannels.addAll(backup.hops()));
            long units = (long) snapshot.topology().capacity() * (backupChannels.size() - before);
            routes.lightpaths
                    .status(lightpath)
                    .ifPresent(status -> add(taken, status.getSurvival().getScheme(), 0, units));
        }
        return Collections.unmodifiableMap(taken);
    }

    private static void add(
            Map<ProtectionScheme, CapacityUse> taken, ProtectionScheme scheme, long working, long backup) {
        taken.computeIfPresent(scheme, (unused, sum) -> new CapacityUse(sum.working + working, sum.backup + backup));
    }
}
