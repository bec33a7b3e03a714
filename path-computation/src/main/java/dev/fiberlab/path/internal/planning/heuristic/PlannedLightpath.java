package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.ledger.Footprint;
import dev.fiberlab.path.internal.core.ledger.LightpathAccount;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.model.PackedHop;
import java.util.BitSet;

/** A lightpath of a {@link Design}. The owners of its reservations are the indexes of demands. */
final class PlannedLightpath extends LightpathAccount {
    final long[] hops;
    final int source;
    final int target;

    /** The failures that darken it. */
    final BitSet darkenedBy = new BitSet();

    /** What its channels and transceivers cost, by the design's {@link LightpathCosts}. */
    double price;

    double cost;

    private final Design design;
    private boolean listed;

    PlannedLightpath(long[] hops, int capacity, Design design) {
        super(Footprint.of(design.state, hops), capacity, null);
        this.hops = hops;
        this.design = design;
        source = design.state.tail(PackedHop.arc(hops[0]));
        target = design.state.head(PackedHop.arc(hops[hops.length - 1]));
        for (long hop : hops) {
            darkenedBy.or(design.analysis.failures().of(PackedHop.arc(hop)));
        }
    }

    Lightpath shape() {
        return Lightpath.of(PackedHop.unpack(design.state.topology(), hops, 0, hops.length), capacity());
    }

    /** Only a first filter for the search, which asks its weights about the rest. */
    @Override
    protected int offeredUnits() {
        return design.hasStubs ? capacity() : capacity() - load();
    }

    @Override
    protected void updated() {
        if (listed != isLit()) {
            listed = isLit();
            design.setListed(this, listed);
        }
        design.updateCost(this);
    }
}
