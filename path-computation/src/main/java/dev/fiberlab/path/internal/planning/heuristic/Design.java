package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan in the making, on a {@link NetworkState}. A lightpath is lit for as long as something holds it. Not thread-safe. */
final class Design {
    final ProblemAnalysis analysis;
    final NetworkState state;
    final int capacity;

    private final boolean reusesStubs;
    private final boolean hasStubs;
    private final @Nullable Placement[] placements;
    private final List<@Nullable Lit> byHandle = new ArrayList<>();
    private final List<List<Lit>> byArc;
    private LightpathCosts tariff = LightpathCosts.FREE;
    private double cost;
    private long throughput;
    private int band;

    Design(ProblemAnalysis terrain) {
        this.analysis = terrain;
        Problem problem = terrain.problem();
        state = new NetworkState(problem.topology());
        capacity = problem.topology().capacity();
        reusesStubs = problem.reusesStubs();
        hasStubs = reusesStubs && problem.asksFor(Scheme.RESTORE);
        placements = new Placement[problem.demands().size()];
        byArc = Stream.<List<Lit>>generate(ArrayList::new)
                .limit(problem.topology().arcLimit())
                .toList();
        band = state.bandWidth();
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
            book(index, before, -1);
        }
        if (next != null) {
            book(index, next, 1);
        }
        placements[index] = next;
    }

    void addSpare(int index, Placement.Spare spare) {
        Placement placement = requireNonNull(placements[index]);
        book(index, placement.demand(), spare, 1);
        placements[index] = placement.with(spare);
    }

    private void book(int index, Placement placement, int change) {
        ServiceSpec demand = placement.demand();
        int units = change * demand.rate();
        throughput += units;
        for (Lit lit : placement.working()) {
            lit.load += units;
            if (demand.scheme() == Scheme.RESTORE && reusesStubs) {
                lit.addExtra(placement.risks(), -units);
            }
            use(lit, index, change);
        }
        for (Placement.Spare spare : placement.spares()) {
            book(index, demand, spare, change);
        }
    }

    private void book(int index, ServiceSpec demand, Placement.Spare spare, int change) {
        for (Lit lit : spare.chain()) {
            if (demand.scheme() == Scheme.DEDICATED) {
                lit.load += change * demand.rate();
            } else {
                lit.addExtra(spare.failures(), change * demand.rate());
            }
            use(lit, index, change);
        }
    }

    private void use(Lit lit, int index, int change) {
        if (change > 0) {
            lit.users.add(index);
        } else {
            lit.users.remove(Integer.valueOf(index));
        }
        hold(lit, change);
    }

    /** Adds or takes away a reason for the lightpath to be lit. Call it after any change to its load. */
    void hold(Lit lit, int change) {
        if (lit.holds == 0) {
            lit.handle = state.addLightpath(lit.hops, 0, lit.hops.length, capacity);
            while (byHandle.size() <= lit.handle) {
                byHandle.add(null);
            }
            byHandle.set(lit.handle, lit);
            lit.price = tariff.price(lit);
            setResourcesFree(lit, false);
        }
        lit.holds += change;
        cost -= lit.cost;
        lit.cost = lit.holds == 0 ? 0 : lit.price * tariff.share(lit.taken());
        cost += lit.cost;
        // Only a first sieve for the search, which asks its weights about the rest.
        state.setFreeCapacity(lit.handle, hasStubs ? capacity : capacity - lit.load);
        if (lit.holds == 0) {
            setResourcesFree(lit, true);
            state.removeLightpath(lit.handle);
            byHandle.set(lit.handle, null);
        }
    }

    private void setResourcesFree(Lit lit, boolean free) {
        for (long hop : lit.hops) {
            state.setChannelFree(hop, free && PackedHop.wavelength(hop) < band);
            if (free) {
                byArc.get(PackedHop.arc(hop)).remove(lit);
            } else {
                byArc.get(PackedHop.arc(hop)).add(lit);
            }
        }
        state.setEndsFree(lit.source, lit.target, free);
    }

    Lit lit(int handle) {
        return requireNonNull(byHandle.get(handle));
    }

    /** A live view. */
    List<Lit> on(int arc) {
        return byArc.get(arc);
    }

    Stream<Lit> lightpaths() {
        return byHandle.stream().filter(Objects::nonNull);
    }

    Link link(int arc) {
        return state.topology().linkAlong(arc);
    }

    /** Wavelengths from this one on are out of use. */
    int band() {
        return band;
    }

    /** Lightpaths outside the new band stay until their users are taken out. */
    void narrowBand(int width) {
        state.setWavelengthsFree(width, state.bandWidth(), false);
        band = width;
    }

    void reprice(LightpathCosts current) {
        tariff = current;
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
