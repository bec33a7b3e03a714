package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Step 2 of the two-step search: a backup for a working path that the state shows as taken. */
final class BackupSearch {
    private final NetworkState state;
    private final Reserves reserves;
    private final ConstrainedSearch search;
    private final SharedChannels sharedChannels;

    BackupSearch(NetworkState state, Reserves reserves, ConstrainedSearch search) {
        this.state = state;
        this.reserves = reserves;
        this.search = search;
        sharedChannels = new SharedChannels(state, reserves, search);
    }

    /**
     * A chain for a connection or, at the lightpath level, one stretch with the backup hops of a lightpath.
     *
     * @param conflicts if there is no backup, gets those of the working path's risks that stand in the way
     */
    @Nullable
    List<RouteSegment> find(ServiceSpec demand, BitSet workingRisks, @Nullable BitSet conflicts) {
        Protection protection = demand.protection();
        PathConstraints steer = PathConstraints.avoiding(
                protection.lightpathLevel() ? PathConstraints.Shape.HOPS : PathConstraints.Shape.CHAIN, workingRisks);
        try (var trial = new UndoScope(state, reserves)) {
            if (protection.lightpathLevel()) {
                trial.lendTransceivers(demand);
            }
            List<RouteSegment> backup;
            if (!protection.shares()) {
                backup = search.find(demand, steer);
            } else if (protection.lightpathLevel()) {
                sharedChannels.open(trial, workingRisks);
                backup = sharedChannels.find(demand, steer);
            } else {
                trial.openPools(workingRisks, demand.rate());
                backup = search.find(demand, steer.with(pools(workingRisks)));
                backup = backup == null || !reserves.hasSharedBandwidth() ? backup : shortened(backup, demand);
            }
            if (backup == null && conflicts != null) {
                conflicts.or(conflicts(demand, steer));
            }
            return backup;
        }
    }

    /**
     * Backups share only whole lightpaths, and far more of them can use a short one. So once the network has other shared backups, new ones are broken up at each
     * node that has over half of its transceivers free.
     */
    private List<RouteSegment> shortened(List<RouteSegment> chain, ServiceSpec demand) {
        var stops = new BitSet();
        stops.set(demand.source());
        chain.forEach(stretch -> stops.set(demand.along(state, stretch.hops()).target()));
        List<RouteSegment> pieces = new ArrayList<>();
        for (RouteSegment stretch : chain) {
            List<Hop> hops = stretch.hops();
            int first = 0;
            for (int next = 1; stretch.isNew() && next < hops.size(); next++) {
                int node = state.tail(hops.get(next).arc());
                if (!stops.get(node) && hasTransceiversToSpare(node)) {
                    stops.set(node);
                    pieces.add(RouteSegment.fresh(hops.subList(first, next), List.of()));
                    first = next;
                }
            }
            pieces.add(first == 0 ? stretch : RouteSegment.fresh(hops.subList(first, hops.size()), List.of()));
        }
        return pieces;
    }

    private boolean hasTransceiversToSpare(int node) {
        int all = state.topology().nodes().get(node).transceivers();
        int free = Math.min(state.freeTransmitters(node), state.freeReceivers(node));
        return free > all / 2;
    }

    private PathConstraints.Sharing pools(BitSet workingRisks) {
        return new PathConstraints.Sharing() {
            @Override
            public int unitsOn(int lightpath) {
                return reserves.sharable(lightpath, workingRisks);
            }
        };
    }

    /** What the most nearly disjoint backup has in common with the working path. With no such backup, all is to blame. */
    private BitSet conflicts(ServiceSpec demand, PathConstraints steer) {
        List<RouteSegment> nearest = search.find(demand, steer.lenient());
        var common = new BitSet();
        if (nearest != null) {
            RouteSegment.hopsOf(nearest)
                    .forEach(hop -> reserves.risks().addAvoidable(common, state, demand, hop.arc()));
        }
        common.and(steer.avoided());
        return common.isEmpty() ? steer.avoided() : common;
    }
}
