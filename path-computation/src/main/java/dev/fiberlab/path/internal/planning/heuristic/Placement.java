package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.ServiceSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Where one demand runs. It is complete once its standbys cover all of its risks.
 *
 * @param risks the failures that hit the working path, and that the demand reacts to
 */
record Placement(ServiceSpec demand, List<PlannedLightpath> working, BitSet risks, List<StandbyPath> standbys) {
    /** A backup, which stands in during all the risks, or a stored routing, which does during one. */
    record StandbyPath(BitSet failures, List<PlannedLightpath> chain) {}

    static Placement bare(ServiceSpec demand, List<PlannedLightpath> working, Failures failures) {
        var risks = new BitSet();
        working.forEach(lit -> risks.or(lit.darkenedBy));
        return new Placement(demand, working, failures.keepFor(demand, risks), List.of());
    }

    Placement with(StandbyPath standby) {
        List<StandbyPath> more = new ArrayList<>(standbys);
        more.add(standby);
        return new Placement(demand, working, risks, more);
    }

    Placement withoutStandbysOn(PlannedLightpath lit) {
        return new Placement(
                demand,
                working,
                risks,
                standbys.stream()
                        .filter(standby -> !standby.chain().contains(lit))
                        .toList());
    }

    BitSet uncovered() {
        var open = (BitSet) risks.clone();
        standbys.forEach(standby -> open.andNot(standby.failures()));
        return open;
    }

    static BitSet only(int failure) {
        var set = new BitSet();
        set.set(failure);
        return set;
    }
}
