package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.BitSet;
import java.util.List;

/**
 * Gives a demand its working path and then its standbys: TTD-RDJP, figure 3 of Yao and Ramamurthy. The working path takes
 * its resources before a standby is sought, so that the two cannot claim the same last transceiver.
 */
final class Placer {
    private final Design design;
    private final PathFinder finder;

    Placer(Design design, Prices prices) {
        this.design = design;
        finder = new PathFinder(design, prices);
    }

    boolean place(int index) {
        return place(index, design.demand(index));
    }

    /** Puts this demand in a vacant place of the design. Returns whether it could, and otherwise changes nothing. */
    boolean place(int index, ServiceSpec demand) {
        List<PlannedLightpath> working = finder.working(demand);
        if (working == null) {
            return false;
        }
        if (placeOn(index, demand, working)) {
            return true;
        }
        // The best working path may be a trap, which leaves no backup though another would.
        for (BitSet avoided : demand.hasBackup() ? design.analysis.arcsToAvoid(demand) : List.<BitSet>of()) {
            List<PlannedLightpath> other = finder.working(demand, avoided);
            if (other != null && !other.equals(working) && placeOn(index, demand, other)) {
                return true;
            }
        }
        return false;
    }

    private boolean placeOn(int index, ServiceSpec demand, List<PlannedLightpath> working) {
        design.set(index, Placement.bare(demand, working, design.analysis.failures()));
        return complete(index);
    }

    /** Finds the standbys that a placed demand lacks, or else takes it out. */
    boolean complete(int index) {
        Placement placement = requireNonNull(design.placement(index));
        BitSet open = placement.uncovered();
        while (!open.isEmpty()) {
            BitSet covered = placement.demand().hasBackup() ? placement.risks() : Placement.only(open.nextSetBit(0));
            List<PlannedLightpath> chain = finder.standby(placement.demand(), covered);
            if (chain == null) {
                design.set(index, null);
                return false;
            }
            design.addStandby(index, new Placement.StandbyPath(covered, chain));
            open.andNot(covered);
        }
        return true;
    }
}
