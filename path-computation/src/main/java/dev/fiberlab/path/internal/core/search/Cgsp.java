package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.pricing.Pricing;
import dev.fiberlab.path.internal.core.pricing.Weights;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The constrained grooming shortest path search of Yao and Ramamurthy, "A Link Bundled Auxiliary Graph Model for
 * Constrained Dynamic Traffic Grooming in WDM Mesh Networks", figure 8, run as A*.
 *
 * <p>The link bundled auxiliary graph (section IV-A) is read straight from the network state, so it never needs an
 * update. Every node has a physical vertex, joined to others by arcs, and a virtual one, joined by lightpaths.
 * Transmitters lead down to the physical layer, and receivers back up. A virtual vertex keeps one label. A physical one
 * keeps up to k, each with the wavelengths that its lightpath could still use, and one more for its own transmitter.
 *
 * <p>A route is always feasible. It passes each virtual vertex once, so it takes at most one transmitter and one
 * receiver of a node. With k {@link #UNBOUNDED}, and conversion either absent or full at every node, none has a lower
 * {@link Rank}. Of equal lightpaths between two nodes it takes the oldest.
 */
public final class Cgsp implements RouteSearch {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    private static final byte UNSEEN = 0;
    /** A label has been expanded here. Only such a node can lie on the way to another label. */
    private static final byte PASSED = 1;
    /** The node's transmitter has been expanded. It dominates all light that arrives later. */
    private static final byte CLOSED = 2;

    private final NetworkState state;
    private final Weights weights;
    private final boolean pruning;
    private final boolean regeneration;
    private final WavelengthSets band;
    private final DistancesToGo distances;
    private final Labels labels;
    private final KeptLabels kept;
    private final LabelQueue queue = new LabelQueue();
    private final PartialRouteUse ownRoute;
    private final RouteTracer tracer;
    private final BlockDiagnosis diagnosis;
    /** By node, the best rank at its virtual vertex. */
    private final long[] virtualRank;

    private final byte[] progress;
    private final long[] crossing;

    private int target;
    private int rate;
    private long[] distanceLeft = new long[0];
    private long rankPerDistance;
    private long rankPerLitFiber;
    private long arrivalRank;
    private int best;
    private long bestRank;

    public Cgsp(NetworkState state, Pricing policy, SearchLimits limits, WavelengthChoice choice) {
        this.state = state;
        weights = policy.weights(state);
        pruning = limits.pruning();
        regeneration = limits.regeneration();
        band = new WavelengthSets(state.bandWidth());
        distances = new DistancesToGo(state, weights.measuresMeters());
        labels = new Labels(band);
        kept = new KeptLabels(state.nodeCount(), band, labels, limits.k(), pruning);
        ownRoute = new PartialRouteUse(state, band, labels, regeneration);
        tracer = new RouteTracer(state, band, labels, ownRoute, choice);
        diagnosis = new BlockDiagnosis(state);
        virtualRank = new long[state.nodeCount()];
        progress = new byte[state.nodeCount()];
        crossing = new long[band.words];
    }

    /** With pruning, regeneration and first fit. */
    public Cgsp(NetworkState state, Pricing policy, int k) {
        this(state, policy, SearchLimits.of(k), WavelengthChoice.FIRST_FIT);
    }

    @Override
    public @Nullable RouteBuffer route(int source, int target, int rate) {
        RouteBuffer.checkRequest(state, source, target, rate);
        distanceLeft = distances.to(target);
        if (rate > state.topology().roomInNewLightpath() || distanceLeft[source] == DistancesToGo.NO_WAY) {
            return null;
        }
        begin(target, rate);
        int start = labels.add(Labels.START, Labels.NONE, Labels.NONE, source, 0);
        rideToTarget(start);
        // Most requests end here, on a lit lightpath that nothing could beat.
        if (bestRank > leavingRank(source) + floorFrom(source)) {
            search(start);
        }
        return best == Labels.NONE ? null : tracer.trace(best, rate);
    }

    @Override
    public boolean needsFullLightpaths() {
        return weights.readsWholeNetwork();
    }

    @Override
    public BlockCause whyBlocked(int source, int target, int rate) {
        return diagnosis.cause(source, target, rate);
    }

    private void begin(int requestTarget, int requestRate) {
        target = requestTarget;
        rate = requestRate;
        weights.beginRequest(rate);
        rankPerDistance = Rank.ofCost(weights.distanceFloor()) + (weights.measuresMeters() ? 0 : Rank.FIBER);
        rankPerLitFiber = weights.measuresMeters() ? Rank.FIBER : rankPerDistance;
        arrivalRank = Rank.ofCost(weights.arrivingFloor(target));
        best = Labels.NONE;
        bestRank = Rank.UNREACHED;
        labels.clear();
    }

    private void search(int start) {
        kept.clear();
        queue.clear();
        Arrays.fill(virtualRank, Rank.UNREACHED);
        Arrays.fill(progress, UNSEEN);
        virtualRank[labels.node[start]] = 0;
        leaveVirtual(start);
        while (queue.promisesBelow(bestRank)) {
            int label = queue.poll();
            if (!labels.isVirtual(label)) {
                if (!labels.dropped[label]) {
                    leavePhysical(label);
                }
            } else if (labels.rank[label] == virtualRank[labels.node[label]]) {
                rideToTarget(label);
                leaveVirtual(label);
            }
        }
    }

    /** The least that the way from a node's physical vertex to the target adds to a rank. */
    private long floorFrom(int node) {
        long distance = distanceLeft[node];
        return distance == DistancesToGo.NO_WAY ? Rank.UNREACHED : distance * rankPerDistance + arrivalRank;
    }

    private long leavingRank(int node) {
        return Rank.ofCost(weights.leavingFloor(node));
    }

    /** These lightpaths come first, since a whole route rules out most of the partial ones. */
    private void rideToTarget(int from) {
        int node = labels.node[from];
        int[] lightpaths = state.lightpathsFrom(node);
        for (int i = 0, count = state.lightpathCountFrom(node); i < count; i++) {
            int lightpath = lightpaths[i];
            if (state.target(lightpath) == target && state.freeCapacity(lightpath) >= rate) {
                reachVirtual(Labels.LIGHTPATH, from, lightpath, target, rankOver(from, lightpath));
            }
        }
    }

    private long rankOver(int from, int lightpath) {
        return labels.rank[from] + Rank.ofCost(weights.lightpath(lightpath)) + state.hopCount(lightpath) * Rank.FIBER;
    }

    private void leaveVirtual(int from) {
        int node = labels.node[from];
        long rank = labels.rank[from];
        progress[node] = (byte) Math.max(progress[node], PASSED);
        long leaving = rank + leavingRank(node);
        int[] lightpaths = state.lightpathsFrom(node);
        // Oldest first, since of two equal labels the earlier one is kept.
        for (int i = 0, count = state.lightpathCountFrom(node); i < count; i++) {
            int lightpath = lightpaths[i];
            int head = state.target(lightpath);
            // The floor is quicker to work out than the weight, and rules most lightpaths out.
            long floor = leaving + state.hopCount(lightpath) * rankPerLitFiber;
            if (state.freeCapacity(lightpath) >= rate
                    && floor < virtualRank[head]
                    && floor + floorFrom(head) < bestRank
                    && head != target) {
                reachVirtual(Labels.LIGHTPATH, from, lightpath, head, rankOver(from, lightpath));
            }
        }
        if (state.freeTransmitters(node) > 0 && (regeneration || !ownRoute.passes(from, node))) {
            long lit = rank + Rank.ofCost(weights.transmitter(node)) + Rank.NEW_LIGHTPATH;
            if (lit + floorFrom(node) < bestRank) {
                int label = labels.add(Labels.TRANSMITTER, from, Labels.NONE, node, lit);
                band.fill(labels.sets, labels.leaving(label));
                queue.add(label, lit + floorFrom(node));
            }
        }
    }

    private void reachVirtual(byte step, int from, int edge, int node, long rank) {
        if (node == target) {
            if (rank < bestRank) {
                best = labels.add(step, from, edge, node, rank);
                bestRank = rank;
            }
        } else if (rank < virtualRank[node]) {
            long bound = rank + leavingRank(node) + floorFrom(node);
            if (bound < bestRank) {
                virtualRank[node] = rank;
                queue.add(labels.add(step, from, edge, node, rank), bound);
            }
        }
    }

    private void leavePhysical(int from) {
        int node = labels.node[from];
        if (progress[node] == CLOSED) {
            return;
        }
        progress[node] = pruning && labels.step[from] == Labels.TRANSMITTER ? CLOSED : PASSED;
        for (int arc : state.arcsFrom(node)) {
            int head = state.head(arc);
            if (progress[head] == CLOSED || !band.cross(state, arc, labels.sets, labels.leaving(from), crossing, 0)) {
                continue;
            }
            long rank = labels.rank[from] + Rank.ofCost(weights.arc(arc)) + Rank.FIBER;
            long bound = rank + floorFrom(head);
            if (bound >= bestRank || (progress[head] == PASSED && !ownRoute.allows(from, arc, crossing, 0))) {
                continue;
            }
            // The receiver is taken in one step with the arc, which saves a turn of the queue.
            if (state.freeReceivers(head) > 0) {
                reachVirtual(Labels.ARC_AND_RECEIVER, from, arc, head, rank + Rank.ofCost(weights.receiver(head)));
            }
            if (bound < bestRank) {
                band.convert(crossing, 0, state.conversionRange(head));
                int label = kept.offer(from, arc, head, rank, crossing);
                if (label != Labels.NONE) {
                    queue.add(label, bound);
                }
            }
        }
    }
}
