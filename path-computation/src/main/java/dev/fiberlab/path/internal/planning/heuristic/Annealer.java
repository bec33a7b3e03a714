package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.model.PackedHop;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.problem.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** Ruin and recreate, after Schrimpf and others, with the acceptance of simulated annealing. Not thread-safe. */
final class Annealer {
    private static final int MOVES_BETWEEN_PRICES = 100;

    /** A blocked unit costs this many times what an ordinary one does to carry. */
    private static final double BLOCKING = 4;

    final Design design;
    private final RandomGenerator random;
    private final CongestionPricing pricing;
    private final Placer placer;
    private final DestroyOperator destroyer;
    private final List<Integer> feasible;
    private final List<Integer> blocked = new ArrayList<>();

    /** By demand, how much more than its rate it counts. It grows while a demand that must fit does not. */
    private final double[] urgency;

    private final int movesInACycle;
    private final boolean allMustFit;
    private long moves;

    Annealer(Design design, CongestionPricing pricing, RandomGenerator random, boolean allMustFit) {
        this.design = design;
        this.pricing = pricing;
        this.random = random;
        this.allMustFit = allMustFit;
        placer = new Placer(design, pricing);
        destroyer = new DestroyOperator(design, random);
        feasible = design.analysis.feasibleDemands();
        feasible.stream().filter(index -> design.placement(index) == null).forEach(blocked::add);
        urgency = new double[design.demandCount()];
        Arrays.fill(urgency, 1);
        movesInACycle = 1000 + 20 * feasible.size();
    }

    /** Places what it can, the nearest first, since those take the least. */
    void fill(Deadline deadline) {
        blocked.sort(Comparator.comparingInt(this::distance)
                .thenComparingInt(index -> -design.demand(index).rate()));
        for (int tried = 0; tried < blocked.size() && !deadline.hasPassed(); tried++) {
            if (tried % Math.max(10, blocked.size() / 100) == 0) {
                pricing.update();
            }
            placer.place(blocked.get(tried));
        }
        blocked.removeIf(index -> design.placement(index) != null);
    }

    private int distance(int index) {
        ServiceSpec demand = design.demand(index);
        return design.analysis.hopsTo(demand.target())[demand.source()];
    }

    /** Gives up the highest wavelength, and finds its users other paths where it can. */
    void narrowBand() {
        int width = design.lightpaths()
                .flatMapToLong(lit -> LongStream.of(lit.hops))
                .mapToInt(PackedHop::wavelength)
                .max()
                .orElse(0);
        design.ledger.setBand(width);
        design.lightpaths()
                .filter(lit -> LongStream.of(lit.hops).anyMatch(hop -> PackedHop.wavelength(hop) >= width))
                .toList()
                .forEach(destroyer::empty);
        pricing.update();
        pricing.setRandomness(0, 0);
        recreate(List.of());
        accept();
        Arrays.fill(urgency, 1);
    }

    void move() {
        if (++moves % MOVES_BETWEEN_PRICES == 0) {
            pricing.update();
            blocked.forEach(index -> urgency[index] *= allMustFit && urgency[index] < 20 ? 1.1 : 1);
        }
        double costBefore = design.cost();
        double unitCost = design.throughput() == 0 ? 1 : costBefore / design.throughput();
        pricing.setRandomness(
                random.nextBoolean() ? 0.1 : 1.5 * random.nextDouble(),
                random.nextInt(3) == 0 ? random.nextDouble() : 0);
        recreate(destroy());

        double lostUnits = 0;
        for (int index : destroyer.touched()) {
            int change = (destroyer.wasCarried(index) ? 1 : 0) - (design.placement(index) == null ? 0 : 1);
            lostUnits += change * design.demand(index).rate() * urgency[index];
        }
        double worsening = design.cost() - costBefore + BLOCKING * unitCost * lostUnits;
        double demandCost = costBefore / Math.max(1, feasible.size() - blocked.size());
        if (worsening <= -temperature() * demandCost * Math.log(1 - random.nextDouble())) {
            accept();
        } else {
            destroyer.undo();
        }
    }

    /** In the cost of an ordinary demand. It falls and starts over, and a small design can afford more heat. */
    private double temperature() {
        double heat = 0.1 + 10.0 / (10 + feasible.size());
        return heat * Math.pow(0.05, (double) (moves % movesInACycle) / movesInACycle);
    }

    /** Returns a blocked demand for which room has been made, if there is one. */
    private List<Integer> destroy() {
        int kind = random.nextInt(10);
        if (kind < 6 && !blocked.isEmpty()) {
            int index = nearBlocked();
            destroyer.clearWayFor(design.demand(index));
            return List.of(index);
        }
        if (kind < 8) {
            destroyer.emptyLightpaths();
        } else {
            for (int count = 1 + random.nextInt(6); count > 0; count--) {
                destroyer.takeOut(feasible.get(random.nextInt(feasible.size())));
            }
        }
        return List.of();
    }

    private int nearBlocked() {
        int first = blocked.get(random.nextInt(blocked.size()));
        int second = blocked.get(random.nextInt(blocked.size()));
        return distance(second) < distance(first) ? second : first;
    }

    private void recreate(List<Integer> favored) {
        List<Integer> order = new ArrayList<>(destroyer.touched());
        for (int last = order.size() - 1; last > 0; last--) {
            Collections.swap(order, last, random.nextInt(last + 1));
        }
        switch (random.nextInt(3)) {
            case 0 ->
                order.sort(
                        Comparator.comparingInt(index -> -design.demand(index).rate()));
            case 1 -> order.sort(Comparator.comparingInt(this::distance));
            default -> {}
        }
        order.addAll(0, favored);
        for (int more = Math.min(blocked.size(), 2); more > 0; more--) {
            order.add(nearBlocked());
        }
        for (int index : new LinkedHashSet<>(order)) {
            destroyer.touch(index);
            if (design.placement(index) == null || !placer.complete(index)) {
                placer.place(index);
            }
        }
    }

    private void accept() {
        for (int index : destroyer.touched()) {
            if (destroyer.wasCarried(index) && design.placement(index) == null) {
                blocked.add(index);
            } else if (!destroyer.wasCarried(index) && design.placement(index) != null) {
                blocked.remove(Integer.valueOf(index));
            }
        }
        destroyer.keep();
    }
}
