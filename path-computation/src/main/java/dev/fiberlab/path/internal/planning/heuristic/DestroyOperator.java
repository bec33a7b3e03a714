package dev.fiberlab.path.internal.planning.heuristic;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One move's destruction of a part of a design, and the means to undo the whole move. */
final class DestroyOperator {
    private static final int MOST_DEMANDS = 40;

    private final Design design;
    private final RandomGenerator random;

    /** What each demand that the move has touched had before. */
    private final Map<Integer, Optional<Placement>> before = new LinkedHashMap<>();

    DestroyOperator(Design design, RandomGenerator random) {
        this.design = design;
        this.random = random;
    }

    /** Call before a demand's placement changes. */
    void touch(int index) {
        before.computeIfAbsent(index, unused -> Optional.ofNullable(design.placement(index)));
    }

    Set<Integer> touched() {
        return before.keySet();
    }

    boolean wasCarried(int index) {
        return before.getOrDefault(index, Optional.empty()).isPresent();
    }

    void keep() {
        before.clear();
    }

    void undo() {
        before.keySet().forEach(index -> design.set(index, null));
        before.forEach((index, placement) -> design.set(index, placement.orElse(null)));
        before.clear();
    }

    void takeOut(int index) {
        touch(index);
        design.set(index, null);
    }

    /** A demand keeps its working path if only its standbys are there. */
    private void takeOff(PlannedLightpath lit, int index) {
        Placement placement = requireNonNull(design.placement(index));
        touch(index);
        design.set(
                index,
                placement.working().contains(lit) || random.nextInt(8) == 0 ? null : placement.withoutStandbysOn(lit));
    }

    void empty(PlannedLightpath lit) {
        while (lit.holderCount() > 0) {
            takeOff(lit, lit.holder(0).owner());
        }
    }

    /** Empties a lightpath that has little on it, and now and then some that start where it starts or ends. */
    void emptyLightpaths() {
        PlannedLightpath lit = anyFrom(random.nextInt(design.state.nodeCount()));
        PlannedLightpath rival = anyFrom(random.nextInt(design.state.nodeCount()));
        if (lit == null || (rival != null && rival.taken() < lit.taken())) {
            lit = rival;
        }
        while (lit != null && before.size() < MOST_DEMANDS) {
            empty(lit);
            lit = random.nextBoolean() ? null : anyFrom(random.nextBoolean() ? lit.source : lit.target);
        }
    }

    private @Nullable PlannedLightpath anyFrom(int node) {
        int count = design.state.lightpathCountFrom(node);
        return count == 0 ? null : design.lit(design.state.lightpathsFrom(node)[random.nextInt(count)]);
    }

    /** Makes room along one way to the demand's target, or two if it is to survive a failure. */
    void clearWayFor(ServiceSpec demand) {
        int[] hops = design.analysis.hopsTo(demand.target());
        var walked = new BitSet();
        for (int way = demand.scheme() == Scheme.NONE ? 1 : 2; way > 0; way--) {
            int node = demand.source();
            for (int steps = 0; node != demand.target() && steps < hops[demand.source()] + 4; steps++) {
                int arc = stepFrom(node, hops, walked);
                walked.set(Topology.linkOf(arc));
                if (design.state.freeChannels(arc) == 0
                        || random.nextInt(4) == 0
                        || (steps == 0 && design.state.freeTransmitters(node) == 0)) {
                    makeRoom(design.on(arc), demand.rate());
                }
                node = design.state.head(arc);
            }
        }
    }

    private int stepFrom(int node, int[] hops, BitSet walked) {
        int best = 0;
        double bestScore = Double.MAX_VALUE;
        for (int arc : design.state.arcsFrom(node)) {
            int left = hops[design.state.head(arc)];
            double score = left + 1.5 * random.nextDouble() + (walked.get(Topology.linkOf(arc)) ? 10 : 0);
            if (left >= 0 && score < bestScore) {
                best = arc;
                bestScore = score;
            }
        }
        return best;
    }

    private void makeRoom(List<PlannedLightpath> lightpaths, int units) {
        if (lightpaths.isEmpty()) {
            return;
        }
        PlannedLightpath lit = lightpaths.get(random.nextInt(lightpaths.size()));
        int wanted = random.nextInt(10) == 0 ? design.capacity : units;
        while (lit.holderCount() > 0 && wanted > lit.freeUnits() && before.size() < MOST_DEMANDS) {
            takeOff(lit, lit.holder(random.nextInt(lit.holderCount())).owner());
        }
    }
}
