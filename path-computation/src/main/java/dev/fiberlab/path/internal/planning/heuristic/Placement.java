package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Where one demand runs. It is complete once its spares cover all of its risks.
 *
 * @param risks the failures that hit the working path, and that the demand reacts to
 */
record Placement(ServiceSpec demand, List<Lit> working, BitSet risks, List<Spare> spares) {
    /** A backup, which stands in during all the risks, or a stored routing, which does during one. */
    record Spare(BitSet failures, List<Lit> chain) {}

    static Placement bare(ServiceSpec demand, List<Lit> working, Failures failures) {
        var risks = new BitSet();
        working.forEach(lit -> risks.or(lit.darkenedBy));
        return new Placement(demand, working, failures.keepFor(demand, risks), List.of());
    }

    Placement with(Spare spare) {
        List<Spare> more = new ArrayList<>(spares);
        more.add(spare);
        return new Placement(demand, working, risks, more);
    }

    Placement withoutSparesOn(Lit lit) {
        return new Placement(
                demand,
                working,
                risks,
                spares.stream().filter(spare -> !spare.chain().contains(lit)).toList());
    }

    BitSet uncovered() {
        var open = (BitSet) risks.clone();
        spares.forEach(spare -> open.andNot(spare.failures()));
        return open;
    }

    static BitSet only(int failure) {
        var set = new BitSet();
        set.set(failure);
        return set;
    }
}
