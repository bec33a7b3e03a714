package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Incumbent;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Plan;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One thread's share of {@code best}. It seeks traffic, then a narrow band, then few lightpaths, each from the best plan of all threads. */
public final class LocalSearch {
    static final String NAME = "local search";

    private static final int NO_LIMIT = Link.MAX_WAVELENGTHS;

    /** Shares of the time. The traffic may take most of it, and leaves the rest to the others. */
    private static final double END_OF_TRAFFIC = 0.85;

    private static final double SHARE_OF_WAVELENGTHS = 0.7;
    private static final double BETWEEN_LOOKS_AT_OTHERS = 0.1;

    private final ProblemAnalysis analysis;
    private final Incumbent best;
    private final RandomGenerator random;
    private final Deadline deadline;
    private final long mostUnits;

    /** The best that this thread has, until it is worth the time to hand it in. */
    private @Nullable DesignSnapshot unsent;

    private Objective.Score unsentScore;
    private Objective.@Nullable Score measured;
    private int span;

    public LocalSearch(ProblemAnalysis analysis, Incumbent best, RandomGenerator random, Deadline deadline) {
        this.analysis = analysis;
        this.best = best;
        this.random = random;
        this.deadline = deadline;
        mostUnits = analysis.feasibleUnits();
        unsentScore = best.score();
    }

    /** A greedy design at the search's own prices, to compete with the papers' heuristics. */
    public void construct() {
        var design = new Design(analysis);
        new Annealer(
                        design,
                        new CongestionPricing(design, random, best.objective() == Objective.LIGHTPATHS, NO_LIMIT),
                        random,
                        false)
                .fill(deadline);
        best.offer(design.snapshot().plan(), NAME);
    }

    public void improve() {
        if (mostUnits == 0) {
            return;
        }
        seekTraffic();
        if (best.objective() != Objective.LIGHTPATHS) {
            double spent = deadline.spent();
            seekWavelengths(spent + SHARE_OF_WAVELENGTHS * (1 - spent));
        }
        seekLightpaths();
    }

    private void seekTraffic() {
        Annealer annealer = null;
        long reached = -1;
        while (best.score().throughput() < mostUnits && deadline.spent() < END_OF_TRAFFIC) {
            if (annealer == null || best.score().throughput() > reached) {
                annealer = start(false, false);
                reached = annealer.design.throughput();
            }
            double until = Math.min(END_OF_TRAFFIC, deadline.spent() + BETWEEN_LOOKS_AT_OTHERS);
            while (reached < mostUnits && best.score().throughput() < mostUnits && deadline.spent() < until) {
                move(annealer);
                reached = Math.max(reached, annealer.design.throughput());
            }
            handIn();
        }
    }

    private void seekWavelengths(double until) {
        while (deadline.spent() < until && best.score().wavelengths() > 1) {
            Annealer annealer = start(false, best.score().throughput() == mostUnits);
            Design design = annealer.design;
            annealer.narrowBand();
            note(design);
            while (deadline.spent() < until && bestSpan() >= design.ledger.band()) {
                if (design.throughput() < best.score().throughput()) {
                    move(annealer);
                } else if (design.ledger.band() > 1) {
                    handIn();
                    annealer.narrowBand();
                    note(design);
                } else {
                    break;
                }
            }
            handIn();
        }
    }

    /** Another thread may be ahead. Working this out takes a while, so it is done only when the best plan has changed. */
    private int bestSpan() {
        if (!best.score().equals(measured)) {
            measured = best.score();
            span = best.plan().wavelengthsSpanned();
        }
        return span;
    }

    private void seekLightpaths() {
        while (!deadline.hasPassed()) {
            Annealer annealer = start(true, best.score().throughput() == mostUnits);
            double until = Math.min(1, deadline.spent() + BETWEEN_LOOKS_AT_OTHERS);
            while (deadline.spent() < until) {
                move(annealer);
            }
            handIn();
        }
    }

    private Annealer start(boolean countsLightpaths, boolean allMustFit) {
        Plan plan = best.plan();
        Design design = DesignSnapshot.restore(analysis, plan);
        boolean keepsWavelengths = countsLightpaths
                && best.objective() != Objective.LIGHTPATHS
                && !plan.routings().isEmpty();
        if (keepsWavelengths) {
            design.ledger.setBand(plan.wavelengthsSpanned());
        }
        var pricing = new CongestionPricing(
                design, random, countsLightpaths, keepsWavelengths ? plan.wavelengthsNeeded() : NO_LIMIT);
        return new Annealer(design, pricing, random, allMustFit);
    }

    private void move(Annealer annealer) {
        annealer.move();
        note(annealer.design);
    }

    private void note(Design design) {
        if (design.throughput() >= unsentScore.throughput()) {
            Objective.Score score = design.score();
            if (best.objective().prefers(score, unsentScore) && best.isBeatenBy(score)) {
                unsent = design.snapshot();
                unsentScore = score;
            }
        }
    }

    private void handIn() {
        if (unsent != null) {
            best.offer(unsent.plan(), NAME);
            unsent = null;
        }
    }
}
