package dev.fiberlab.path.internal.core.protection;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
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
        final RouteSegment stretch;
        final ServiceSpec ends;
        final SharedPool pool = new SharedPool();
        int users;
        int load;

        Lit(int handle, RouteSegment stretch, ServiceSpec ends) {
            this.handle = handle;
            this.stretch = stretch;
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
        var entry = new Entry(demand, reserves.risks().along(state, demand, RouteSegment.hopsOf(found.route())));
        found.route().forEach(stretch -> entry.working.add(lightpath(stretch, demand)));
        found.backup().forEach(stretch -> entry.backup.add(lightpath(stretch, demand)));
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

    private Lit lightpath(RouteSegment stretch, ServiceSpec demand) {
        if (!stretch.isNew()) {
            return requireNonNull(lightpaths.get(stretch.lightpath()));
        }
        int handle = state.addLightpath(stretch.hops(), state.topology().capacity());
        var lit = new Lit(handle, stretch, demand.along(state, stretch.hops()));
        Protection recovery = demand.protection().ofLightpaths();
        reserves.setLightpath(
                handle,
                lit.pool,
                recovery,
                recovery != null && recovery.hasBackup() && stretch.backup().isEmpty());
        lightpaths.put(handle, lit);
        setResourcesFree(lit, false);
        return lit;
    }

    private void setResourcesFree(Lit lit, boolean free) {
        ServiceSpec ends = lit.ends;
        state.setEndsFree(ends.source(), ends.target(), free);
        lit.stretch.hops().forEach(hop -> state.setChannelFree(hop.packed(), free));
        if (!ends.protection().shares() || lit.stretch.backup().isEmpty()) {
            lit.stretch.backup().forEach(hop -> state.setChannelFree(hop.packed(), free));
            return;
        }
        BitSet risks = reserves.risks().along(state, ends, lit.stretch.hops());
        for (Hop hop : lit.stretch.backup()) {
            // No two sharers have a risk in common, so one that leaves takes none of the others' along.
            BitSet sharers = reserves.sharersWith(hop.packed(), risks);
            if (free) {
                sharers.andNot(risks);
            }
            reserves.setSharers(hop.packed(), sharers.isEmpty() ? null : sharers);
            state.setChannelFree(hop.packed(), sharers.isEmpty());
        }
    }
}
