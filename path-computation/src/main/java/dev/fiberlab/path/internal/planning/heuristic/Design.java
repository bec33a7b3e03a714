package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Reservation;
import dev.fiberlab.path.internal.core.ledger.SharingGroup;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan in the making, in a {@link Ledger}: where each demand runs, and what that costs. Not thread-safe. */
final class Design {
    final ProblemAnalysis analysis;
    final Ledger ledger;
    final NetworkState state;
    /** Of a new lightpath. */
    final int capacity;

    /** Whether the routings for a cut may have what its victims leave. */
    final boolean hasStubs;

    private final @Nullable Placement[] placements;
    private final List<List<Reservation>> reservations;
    private final List<List<PlannedLightpath>> byArc;
    private LightpathCosts costs = LightpathCosts.FREE;
    private double cost;
    private long throughput;

    Design(ProblemAnalysis analysis) {
        this.analysis = analysis;
        Problem problem = analysis.problem();
        ledger = new Ledger(problem.topology());
        state = ledger.state();
        capacity = problem.topology().capacity();
        hasStubs = problem.reusesStubs() && problem.asksFor(Scheme.RESTORE);
        placements = new Placement[problem.demands().size()];
        byArc = Stream.<List<PlannedLightpath>>generate(ArrayList::new)
                .limit(problem.topology().arcLimit())
                .toList();
        reservations = Stream.<List<Reservation>>generate(ArrayList::new)
                .limit(placements.length)
                .toList();
    }

    ServiceSpec demand(int index) {
        return analysis.problem().demands().get(index);
    }

    int demandCount() {
        return placements.length;
    }

    @Nullable
    Placement placement(int index) {
        return placements[index];
    }

    /** Null takes the demand out. The room must be there. */
    void set(int index, @Nullable Placement next) {
        Placement before = placements[index];
        // The old one leaves first, since the new one may need its channels.
        if (before != null) {
            throughput -= before.demand().rate();
            reservations.get(index).forEach(ledger::release);
            reservations.get(index).clear();
        }
        if (next != null) {
            ServiceSpec demand = next.demand();
            throughput += demand.rate();
            boolean releasesStubs = hasStubs && demand.scheme() == Scheme.RESTORE;
            reserve(
                    index,
                    demand,
                    releasesStubs ? new SharingGroup.StubRelease(next.risks()) : SharingGroup.NONE,
                    next.working());
            next.standbys().forEach(standby -> reserve(index, demand, standby));
        }
        placements[index] = next;
    }

    void addStandby(int index, Placement.StandbyPath standby) {
        Placement placement = requireNonNull(placements[index]);
        reserve(index, placement.demand(), standby);
        placements[index] = placement.with(standby);
    }

    private void reserve(int index, ServiceSpec demand, Placement.StandbyPath standby) {
        boolean dedicated = demand.scheme() == Scheme.DEDICATED;
        reserve(
                index,
                demand,
                dedicated ? SharingGroup.NONE : new SharingGroup.Standby(standby.failures()),
                standby.chain());
    }

    private void reserve(int index, ServiceSpec demand, SharingGroup group, List<PlannedLightpath> chain) {
        var reservation = new Reservation(index, demand.rate(), group, chain);
        ledger.reserve(reservation);
        reservations.get(index).add(reservation);
    }

    /** When a lightpath has been lit, or has gone dark. */
    void setListed(PlannedLightpath lit, boolean listed) {
        for (long hop : lit.hops) {
            if (listed) {
                on(PackedHop.arc(hop)).add(lit);
            } else {
                on(PackedHop.arc(hop)).remove(lit);
            }
        }
        lit.price = listed ? costs.price(lit) : lit.price;
    }

    void updateCost(PlannedLightpath lit) {
        cost -= lit.cost;
        lit.cost = lit.isLit() ? lit.price * costs.share(lit.taken()) : 0;
        cost += lit.cost;
    }

    PlannedLightpath lit(int handle) {
        return (PlannedLightpath) ledger.lightpath(handle);
    }

    /** A live view. */
    List<PlannedLightpath> on(int arc) {
        return byArc.get(arc);
    }

    Stream<PlannedLightpath> lightpaths() {
        return ledger.lightpaths().map(PlannedLightpath.class::cast);
    }

    Link link(int arc) {
        return state.topology().linkAlong(arc);
    }

    void reprice(LightpathCosts current) {
        costs = current;
        cost = 0;
        lightpaths().forEach(lit -> {
            lit.price = current.price(lit);
            lit.cost = lit.price * current.share(lit.taken());
            cost += lit.cost;
        });
    }

    double cost() {
        return cost;
    }

    long throughput() {
        return throughput;
    }

    /** As the plan would have it, with each link's channels spread over its fibers. */
    Objective.Score score() {
        int wavelengths = 0;
        for (int arc = 0; arc < byArc.size(); arc++) {
            wavelengths = Math.max(
                    wavelengths, -Math.floorDiv(-on(arc).size(), link(arc).fibers()));
        }
        return new Objective.Score(throughput, wavelengths, state.lightpathCount());
    }

    /** Cheap to take, since placements do not change. */
    DesignSnapshot snapshot() {
        return new DesignSnapshot(analysis.problem(), Arrays.asList(placements.clone()));
    }
}
