package dev.fiberlab.path.internal.core.protection;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The accounting for a network in which every connection comes from a {@link ProtectedSearch}: it takes what a route
 * and its backups need, and tears a lightpath down when its last user or reservation leaves. Not thread-safe.
 */
public final class Ledger {
    /** What one connection holds. */
    public static final class Entry {
        private final ServiceSpec demand;
        private final BitSet workingRisks;
        private final List<Lit> working = new ArrayList<>();
        private final List<Lit> backup = new ArrayList<>();

        private Entry(ServiceSpec demand, BitSet workingRisks) {
            this.demand = demand;
            this.workingRisks = workingRisks;
        }

        /** The handles of the working path's lightpaths. */
        public List<Integer> working() {
            return working.stream().map(lit -> lit.handle).toList();
        }

        List<Integer> backup() {
            return backup.stream().map(lit -> lit.handle).toList();
        }
    }

    private static final class Lit {
        final int handle;
        final RouteSegment segment;
        final ServiceSpec ends;
        final SharedPool pool = new SharedPool();
        int users;
        int load;

        Lit(int handle, RouteSegment segment, ServiceSpec ends) {
            this.handle = handle;
            this.segment = segment;
            this.ends = ends;
        }
    }

    private final NetworkState state;
    private final Reserves reserves;
    private final Map<Integer, Lit> lightpaths = new HashMap<>();

    public Ledger(NetworkState state, Reserves reserves) {
        this.state = state;
        this.reserves = reserves;
    }

    /** The state must not have changed since the search. */
    public Entry provision(ServiceSpec demand, SearchResult.Found found) {
        var entry = new Entry(
                demand, reserves.risks().along(state, demand, found.route().hops()));
        found.route().segments().forEach(segment -> entry.working.add(lightpath(segment, demand)));
        found.backup().segments().forEach(segment -> entry.backup.add(lightpath(segment, demand)));
        count(entry, 1);
        return entry;
    }

    public void release(Entry entry) {
        count(entry, -1);
        entry.working.clear();
        entry.backup.clear();
    }

    private void count(Entry entry, int change) {
        int units = change * entry.demand.rate();
        for (Lit lit : entry.working) {
            lit.load += units;
            settle(lit, change);
        }
        for (Lit lit : entry.backup) {
            if (entry.demand.protection().shares()) {
                lit.pool.add(entry.workingRisks, units);
            } else {
                lit.load += units;
            }
            settle(lit, change);
        }
    }

    private void settle(Lit lit, int change) {
        lit.users += change;
        state.setFreeCapacity(lit.handle, state.topology().capacity() - lit.load - lit.pool.reserve());
        if (lit.users == 0) {
            setResourcesFree(lit, true);
            state.removeLightpath(lit.handle);
            reserves.removeLightpath(lit.handle);
            lightpaths.remove(lit.handle);
        }
    }

    private Lit lightpath(RouteSegment segment, ServiceSpec demand) {
        if (!segment.isNew()) {
            return requireNonNull(lightpaths.get(segment.handle()));
        }
        int handle = state.addLightpath(segment.hops(), state.topology().capacity());
        var lit = new Lit(handle, segment, demand.along(segment.lightpath()));
        Protection recovery = demand.protection().ofLightpaths();
        reserves.setLightpath(
                handle,
                lit.pool,
                recovery,
                recovery != null && recovery.hasBackup() && segment.backup().isEmpty());
        lightpaths.put(handle, lit);
        setResourcesFree(lit, false);
        return lit;
    }

    private void setResourcesFree(Lit lit, boolean free) {
        ServiceSpec ends = lit.ends;
        state.setEndsFree(ends.source(), ends.target(), free);
        lit.segment.hops().forEach(hop -> state.setChannelFree(state.pack(hop), free));
        if (!ends.protection().shares() || lit.segment.backup().isEmpty()) {
            lit.segment.backup().forEach(hop -> state.setChannelFree(state.pack(hop), free));
            return;
        }
        BitSet risks = reserves.risks().along(state, ends, lit.segment.hops());
        for (Hop hop : lit.segment.backup()) {
            // No two sharers have a risk in common, so one that leaves takes none of the others' along.
            BitSet sharers = reserves.sharersWith(state.pack(hop), risks);
            if (free) {
                sharers.andNot(risks);
            }
            reserves.setSharers(state.pack(hop), sharers.isEmpty() ? null : sharers);
            state.setChannelFree(state.pack(hop), sharers.isEmpty());
        }
    }
}
