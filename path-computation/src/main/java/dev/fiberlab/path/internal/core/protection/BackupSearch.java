package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Step 2 of the two-step search: a backup for a working path that the state shows as taken. */
final class BackupSearch {
    private final NetworkState state;
    private final Ledger ledger;
    private final ConstrainedSearch search;
    private final SharedChannels sharedChannels;

    BackupSearch(Ledger ledger, ConstrainedSearch search) {
        this.ledger = ledger;
        state = ledger.state();
        this.search = search;
        sharedChannels = new SharedChannels(state, search);
    }

    /**
     * A chain for a connection or, at the lightpath level, one segment with the backup hops of a lightpath.
     *
     * @param conflicts if there is no backup, gets those of the working path's risks that stand in the way
     */
    @Nullable
    Route find(ServiceSpec demand, BitSet workingRisks, @Nullable BitSet conflicts) {
        Protection protection = demand.protection();
        PathConstraints constraints = PathConstraints.avoiding(
                protection.lightpathLevel() ? PathConstraints.Shape.HOPS : PathConstraints.Shape.CHAIN, workingRisks);
        try (var scope = ledger.mark()) {
            if (protection.lightpathLevel()) {
                scope.lendTransceivers(demand);
            }
            Route backup;
            if (!protection.shares()) {
                backup = search.find(demand, constraints);
            } else if (protection.lightpathLevel()) {
                sharedChannels.open(scope, workingRisks);
                backup = sharedChannels.find(demand, constraints);
            } else {
                scope.openPools(workingRisks, demand.rate());
                backup = search.find(demand, constraints.with(pools(workingRisks)));
                backup = backup == null || !ledger.hasSharedBandwidth() ? backup : shortened(backup, demand);
            }
            if (backup == null && conflicts != null) {
                conflicts.or(conflicts(demand, constraints));
            }
            return backup;
        }
    }

    /**
     * Backups share only whole lightpaths, and far more of them can use a short one. So once the network has other shared backups, new ones are broken up at each
     * node that has over half of its transceivers free.
     */
    private Route shortened(Route chain, ServiceSpec demand) {
        var stops = new BitSet();
        stops.set(demand.source());
        chain.segments().forEach(segment -> stops.set(segment.target()));
        List<RouteSegment> pieces = new ArrayList<>();
        for (RouteSegment segment : chain.segments()) {
            List<Hop> hops = segment.hops();
            int first = 0;
            for (int next = 1; segment.isNew() && next < hops.size(); next++) {
                int node = hops.get(next).from();
                if (!stops.get(node) && hasTransceiversToSpare(node)) {
                    stops.set(node);
                    pieces.add(segment.withHops(hops.subList(first, next)));
                    first = next;
                }
            }
            pieces.add(first == 0 ? segment : segment.withHops(hops.subList(first, hops.size())));
        }
        return new Route(pieces);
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
                return ledger.sharable(lightpath, workingRisks);
            }
        };
    }

    /** What the most nearly disjoint backup has in common with the working path. With no such backup, all is to blame. */
    private BitSet conflicts(ServiceSpec demand, PathConstraints constraints) {
        Route nearest = search.find(demand, constraints.lenient());
        var common = new BitSet();
        if (nearest != null) {
            nearest.hops()
                    .forEach(hop -> ledger.risks()
                            .addAvoidable(
                                    common, state, demand, state.topology().arc(hop)));
        }
        common.and(constraints.avoided());
        return common.isEmpty() ? constraints.avoided() : common;
    }
}
