package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.planning.problem.Deadline;
import dev.fiberlab.path.internal.planning.problem.Incumbent;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Plan;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TSGA, section IV of Yao and Ramamurthy, who give neither a tenure nor a rule to stop. */
final class TabuSearch {
    private static final int TENURE = 10;
    private static final int MOST_ITERATIONS = 4000;
    private static final int MOST_WITHOUT_GAIN = 600;

    private final Design design;
    private final LengthPrices prices;
    private final Placer placer;
    private final List<List<Integer>> requests;
    private final int[] frequency;
    private final int[] tabuUntil;

    /** Requests that did not fit, and cannot before something is dropped. */
    private final BitSet full = new BitSet();

    private int iteration;
    private int chosen;
    private double chosenValue;
    private @Nullable Placement chosenPlacement;

    private TabuSearch(Design design) {
        this.design = design;
        prices = new LengthPrices(design.state.topology(), LengthPrices.Layers.BOTH);
        placer = new Placer(design, prices);
        requests = GreedyGrooming.requests(design);
        frequency = new int[design.demandCount()];
        tabuUntil = new int[design.demandCount()];
    }

    /** Searches from ISGA's answer, and again from SSGA's. */
    static Plan tsga(ProblemAnalysis analysis, Deadline deadline) {
        List<Design> starts = List.of(GreedyGrooming.isga(analysis, deadline), GreedyGrooming.ssga(analysis, deadline));
        var best = new Incumbent(analysis.problem(), Objective.TRAFFIC);
        starts.forEach(start -> best.offer(new TabuSearch(start).run(deadline), ""));
        return best.plan();
    }

    private Plan run(Deadline deadline) {
        DesignSnapshot best = design.snapshot();
        long bestThroughput = design.throughput();
        long mostThroughput = design.analysis.feasibleUnits();
        int lastGain = 0;
        while (bestThroughput < mostThroughput
                && ++iteration <= Math.min(MOST_ITERATIONS, lastGain + MOST_WITHOUT_GAIN)
                && !deadline.hasPassed()) {
            move(bestThroughput);
            if (design.throughput() > bestThroughput) {
                best = design.snapshot();
                bestThroughput = design.throughput();
                lastGain = iteration;
            }
        }
        return best.plan();
    }

    /** Equation 4. A move that beats the best throughput is allowed though it is tabu. */
    private void move(long bestThroughput) {
        chosenValue = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < design.demandCount(); index++) {
            Placement placement = design.placement(index);
            if (placement != null && tabuUntil[index] < iteration) {
                consider(index, -worth(placement) - frequency[index], null);
            }
        }
        for (int request = full.nextClearBit(0); request < requests.size(); request = full.nextClearBit(request + 1)) {
            considerAdding(request, bestThroughput);
        }
        if (chosenValue > Double.NEGATIVE_INFINITY) {
            design.set(chosen, chosenPlacement);
            frequency[chosen]++;
            tabuUntil[chosen] = iteration + TENURE;
            if (chosenPlacement == null) {
                full.clear();
            }
        }
    }

    private void considerAdding(int request, long bestThroughput) {
        int candidate = -1;
        for (int index : requests.get(request)) {
            boolean allowed = tabuUntil[index] < iteration
                    || design.throughput() + design.demand(index).rate() > bestThroughput;
            if (design.placement(index) == null
                    && allowed
                    && (candidate < 0 || frequency[index] < frequency[candidate])) {
                candidate = index;
            }
        }
        if (candidate >= 0 && placer.place(candidate)) {
            Placement found = requireNonNull(design.placement(candidate));
            design.set(candidate, null);
            consider(candidate, worth(found) - frequency[candidate], found);
        } else if (candidate >= 0) {
            full.set(request);
        }
    }

    private void consider(int index, double value, @Nullable Placement next) {
        if (value > chosenValue) {
            chosen = index;
            chosenValue = value;
            chosenPlacement = next;
        }
    }

    /** Its rate over the length of its paths, in mean links. */
    private double worth(Placement placement) {
        long length = 0;
        for (PlannedLightpath lit : placement.working()) {
            length += prices.length(lit);
        }
        for (Placement.StandbyPath standby : placement.standbys()) {
            for (PlannedLightpath lit : standby.chain()) {
                length += prices.length(lit);
            }
        }
        return (double) placement.demand().rate() * LengthPrices.MEAN_LINK / length;
    }
}
