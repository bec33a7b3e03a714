package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A lightpath of a {@link Design}. It keeps its hops and its identity while it is dark, so that a move can be undone. */
final class Lit {
    final long[] hops;
    private final Topology topology;
    final int source;
    final int target;

    /** The failures that darken it. */
    final BitSet darkenedBy = new BitSet();

    /** The demands on it, once for each of their paths that is. */
    final List<Integer> users = new ArrayList<>();

    /** Reasons to stay lit. */
    int holds;

    int handle;

    /** Working paths and dedicated backups. */
    int load;

    /** By failure, how much more it then carries, which is negative if victims leave it. */
    private final int[] extra;

    /** The greatest extra, or zero. */
    int reserve;

    /** What its channels and transceivers cost, by the design's {@link LightpathCosts}. */
    double price;

    double cost;

    Lit(long[] hops, NetworkState state, Failures failures) {
        this.hops = hops;
        topology = state.topology();
        source = state.tail(PackedHop.arc(hops[0]));
        target = state.head(PackedHop.arc(hops[hops.length - 1]));
        extra = new int[failures.count()];
        for (long hop : hops) {
            darkenedBy.or(failures.of(PackedHop.arc(hop)));
        }
    }

    int taken() {
        return load + reserve;
    }

    void addExtra(BitSet failures, int units) {
        boolean mayHaveFallen = false;
        for (int failure = failures.nextSetBit(0); failure >= 0; failure = failures.nextSetBit(failure + 1)) {
            mayHaveFallen |= units < 0 && reserve > 0 && extra[failure] == reserve;
            extra[failure] += units;
            reserve = Math.max(reserve, extra[failure]);
        }
        if (mayHaveFallen) {
            reserve = 0;
            for (int each : extra) {
                reserve = Math.max(reserve, each);
            }
        }
    }

    /** The greatest extra under any of these failures, of which there is at least one. */
    int worst(BitSet failures) {
        int worst = Integer.MIN_VALUE;
        for (int failure = failures.nextSetBit(0); failure >= 0; failure = failures.nextSetBit(failure + 1)) {
            worst = Math.max(worst, extra[failure]);
        }
        return worst;
    }

    Lightpath shape() {
        return topology.lightpath(PackedHop.unpack(topology, hops, 0, hops.length));
    }
}
