package dev.fiberlab.path.internal.grooming;

import dev.fiberlab.path.internal.network.NetworkState;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The constrained grooming shortest path search of Yao and Ramamurthy, "A Link Bundled Auxiliary Graph Model for
 * Constrained Dynamic Traffic Grooming in WDM Mesh Networks", figure 8: Dijkstra's algorithm with up to k labels at
 * each physical vertex, each of which carries the wavelengths that its lightpath could still use.
 *
 * <p>A route is always feasible. It passes each virtual vertex once, so it takes at most one transmitter and one
 * receiver of a node. With k {@link #UNBOUNDED}, and conversion either absent or full at every node, it is the best
 * one there is. A search expands at most k + 2 labels a node, and with k unbounded at most two more than there are
 * wavelengths.
 *
 * <p>At equal cost fewer new lightpaths win, then fewer fibers, then the oldest of the lightpaths that join the same
 * two nodes. A transmitter displaces equally good light that arrives at its node. Any other tie goes to the route that
 * was found first.
 *
 * <p>Not thread-safe. Each search reads the state as it is then, and leaves it unchanged.
 */
public final class Cgsp {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    private final AuxiliaryGraph graph;
    private final Labels labels;
    private final KeptLabels kept;
    private final LabelQueue queue;
    private final WavelengthAssignment assignment;
    private final BlockDiagnosis diagnosis;
    private final Route route;
    /** The nodes at which a label has been expanded. Only these can lie on the way to another label. */
    private final boolean[] visited;
    /** The nodes whose transmitter has been expanded. It dominates all light that arrives later. */
    private final boolean[] closed;

    private final long[] crossing;

    /** A search that keeps up to k arriving paths at each physical vertex. */
    public Cgsp(NetworkState state, Policy policy, int k) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be at least 1, but is " + k);
        }
        graph = new AuxiliaryGraph(state, policy);
        labels = new Labels(graph.band);
        kept = new KeptLabels(graph, labels, k);
        queue = new LabelQueue(labels);
        assignment = new WavelengthAssignment(graph, labels);
        diagnosis = new BlockDiagnosis(graph);
        route = new Route(graph.nodeCount);
        visited = new boolean[graph.nodeCount];
        closed = new boolean[graph.nodeCount];
        crossing = new long[graph.band.words];
    }

    /** The best route found, valid until the next search, or null if the request is blocked. */
    public @Nullable Route route(int source, int target, int rate) {
        checkRequest(source, target, rate);
        if (rate > graph.state.topology().capacity()) {
            return null;
        }
        kept.clear();
        queue.clear();
        Arrays.fill(visited, false);
        Arrays.fill(closed, false);
        offer(labels.start(source));
        while (!queue.isEmpty()) {
            int label = queue.poll();
            if (labels.dropped[label]) {
                continue;
            }
            int node = labels.node[label];
            visited[node] = true;
            if (!labels.isVirtual(label)) {
                closed[node] |= labels.step[label] == Labels.TRANSMITTER;
                relaxArcs(label, target);
            } else if (node == target) {
                return trace(label, rate);
            } else {
                relaxLightpaths(label, target, rate);
                relaxTransmitter(label);
            }
        }
        return null;
    }

    /** Why {@link #route} returned null for this request. The state must not have changed since. */
    public BlockCause whyBlocked(int source, int target, int rate) {
        checkRequest(source, target, rate);
        return diagnosis.cause(source, target, rate);
    }

    private void relaxLightpaths(int from, int target, int rate) {
        NetworkState state = graph.state;
        int node = labels.node[from];
        // Oldest first, since of two equal labels the earlier one is kept.
        for (int i = 0; i < state.lightpathCountFrom(node); i++) {
            int lightpath = state.lightpathFrom(node, i);
            if (!graph.hasRoom(lightpath, rate)) {
                continue;
            }
            int head = state.target(lightpath);
            long weight = graph.lightpathWeight(lightpath);
            long cost = labels.cost[from] + weight;
            if (!kept.reachedBelow(head, cost) && !kept.reachedBelow(target, cost)) {
                offer(labels.extend(
                        from,
                        Labels.LIGHTPATH,
                        lightpath,
                        head,
                        weight,
                        state.hops(lightpath).size()));
            }
        }
    }

    private void relaxTransmitter(int from) {
        int node = labels.node[from];
        if (graph.canTransmit(node)) {
            int label = labels.extend(from, Labels.TRANSMITTER, Labels.NONE, node, graph.transmitterWeight(), 0);
            graph.band.fill(labels.sets, labels.leaving(label));
            offer(label);
        }
    }

    private void relaxArcs(int from, int target) {
        for (int arc : graph.arcsFrom(labels.node[from])) {
            int head = graph.head(arc);
            long weight = graph.arcWeight(arc);
            long cost = labels.cost[from] + weight;
            if (closed[head]
                    || kept.reachedBelow(target, cost)
                    || !graph.cross(arc, labels.sets, labels.leaving(from), crossing, 0)
                    || (visited[head] && !avoidOwnRoute(from, arc))) {
                continue;
            }
            // The receiver is taken in one step with the arc, which saves a turn of the queue.
            if (graph.canReceive(head) && !kept.reachedBelow(head, cost)) {
                offer(arrive(from, Labels.ARC_AND_RECEIVER, arc, weight));
            }
            int label = arrive(from, Labels.ARC, arc, weight);
            graph.band.copy(crossing, 0, labels.sets, labels.leaving(label));
            graph.band.convert(labels.sets, labels.leaving(label), graph.conversionRange(head));
            offer(label);
        }
    }

    private int arrive(int from, byte step, int arc, long weight) {
        int label = labels.extend(from, step, arc, graph.head(arc), weight, 1);
        graph.band.copy(crossing, 0, labels.sets, labels.arriving(label));
        return label;
    }

    /**
     * Refuses an arc back to a node of the same lightpath, and strikes from {@link #crossing} what an earlier new
     * lightpath of the route might be assigned on this arc. Returns whether a wavelength is left.
     *
     * <p>With no or full conversion neither rule loses a best route, since the earlier label has the same wavelengths
     * at the same node for less.
     */
    private boolean avoidOwnRoute(int from, int arc) {
        int label = from;
        for (; !labels.isVirtual(label); label = labels.parent[label]) {
            if (labels.node[label] == graph.head(arc)) {
                return false;
            }
        }
        for (; label != Labels.NONE; label = labels.parent[label]) {
            if (labels.crossesArc(label)
                    && labels.via[label] == arc
                    && !graph.band.removeAll(crossing, 0, labels.sets, labels.arriving(label))) {
                return false;
            }
        }
        return true;
    }

    private void offer(int label) {
        if (kept.offer(label)) {
            queue.add(label);
        } else {
            labels.retract();
        }
    }

    private Route trace(int end, int rate) {
        route.reset(rate, labels.cost[end]);
        for (int label = end; label != Labels.NONE; label = labels.parent[label]) {
            if (labels.step[label] == Labels.LIGHTPATH) {
                route.prepend(labels.via[label], graph.state.hops(labels.via[label]));
            } else if (labels.step[label] == Labels.ARC_AND_RECEIVER) {
                route.prepend(Route.NEW, assignment.assign(label));
            }
        }
        return route;
    }

    private void checkRequest(int source, int target, int rate) {
        if (Math.min(source, target) < 0 || Math.max(source, target) >= graph.nodeCount) {
            throw new IllegalArgumentException("cannot route from node " + source + " to node " + target
                    + " in a network of " + graph.nodeCount + " nodes");
        }
        if (source == target) {
            throw new IllegalArgumentException("source and target must differ, but both are node " + source);
        }
        if (rate < 1) {
            throw new IllegalArgumentException("a rate must be at least 1, but is " + rate);
        }
    }
}
