package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** The lightpaths that a heuristic has opened so far, and the room that is left on them. */
final class ResidualCapacity {
    private final int capacity;
    private final int[][] lightpaths;
    private final int[][] spareUnits;
    private final int[] transmitters;
    private final int[] receivers;

    /** The nodes that a lightpath joins to each, either way. */
    private final BitSet[] neighbors;

    /** In streams, and antisymmetric. All zero between calls of {@link #routes}. */
    private final int[][] flow;

    ResidualCapacity(Topology topology) {
        int nodes = topology.nodes().size();
        capacity = topology.roomInNewLightpath();
        lightpaths = new int[nodes][nodes];
        spareUnits = new int[nodes][nodes];
        flow = new int[nodes][nodes];
        transmitters = new int[nodes];
        receivers = new int[nodes];
        neighbors = Stream.generate(BitSet::new).limit(nodes).toArray(BitSet[]::new);
    }

    boolean touches(int node) {
        return !neighbors[node].isEmpty();
    }

    int lightpaths(int from, int to) {
        return lightpaths[from][to];
    }

    int transmitters(int node) {
        return transmitters[node];
    }

    int receivers(int node) {
        return receivers[node];
    }

    int newLightpathsFor(int from, int to, long units) {
        return (int) GroupBounds.channels(Math.max(0, units - spareUnits[from][to]), capacity);
    }

    /** Opens the lightpaths that it takes. */
    void carry(List<Integer> route, int units) {
        for (int i = 1; i < route.size(); i++) {
            int from = route.get(i - 1);
            int to = route.get(i);
            int opened = newLightpathsFor(from, to, units);
            lightpaths[from][to] += opened;
            transmitters[from] += opened;
            receivers[to] += opened;
            spareUnits[from][to] += opened * capacity - units;
            neighbors[from].set(to);
            neighbors[to].set(from);
        }
    }

    int[] logicalHopsFrom(int from) {
        return GraphWalks.distances(
                neighbors.length,
                from,
                node -> neighbors[node].stream()
                        .filter(next -> lightpaths[node][next] > 0)
                        .boxed()
                        .toList());
    }

    /** A route for each of as many whole streams as the spare room holds, up to a limit: a maximum flow, by Edmonds and Karp. */
    List<List<Integer>> routes(int from, int to, int rate, int limit) {
        List<List<Integer>> augmenting = new ArrayList<>();
        while (augmenting.size() < limit) {
            List<Integer> path = path(from, to, (a, b) -> spareUnits[a][b] / rate - flow[a][b]);
            if (path.isEmpty()) {
                break;
            }
            push(path, 1);
            augmenting.add(path);
        }
        List<List<Integer>> routes = new ArrayList<>();
        while (routes.size() < augmenting.size()) {
            List<Integer> route = path(from, to, (a, b) -> flow[a][b]);
            push(route, -1);
            routes.add(route);
        }
        // A circulation may be left.
        augmenting.forEach(path -> path.forEach(node -> Arrays.fill(flow[node], 0)));
        return routes;
    }

    private void push(List<Integer> path, int streams) {
        for (int i = 1; i < path.size(); i++) {
            flow[path.get(i - 1)][path.get(i)] += streams;
            flow[path.get(i)][path.get(i - 1)] -= streams;
        }
    }

    private List<Integer> path(int from, int to, IntBinaryOperator room) {
        int[] before = new int[neighbors.length];
        Arrays.fill(before, -1);
        before[from] = from;
        Queue<Integer> queue = new ArrayDeque<>(List.of(from));
        for (Integer node = queue.poll(); node != null && before[to] < 0; node = queue.poll()) {
            for (int next = neighbors[node].nextSetBit(0); next >= 0; next = neighbors[node].nextSetBit(next + 1)) {
                if (before[next] < 0 && room.applyAsInt(node, next) > 0) {
                    before[next] = node;
                    queue.add(next);
                }
            }
        }
        return before[to] < 0 ? List.of() : traceBack(before, from, to);
    }

    static List<Integer> traceBack(int[] before, int from, int to) {
        List<Integer> path = new ArrayList<>(List.of(to));
        for (int node = to; node != from; node = before[node]) {
            path.add(before[node]);
        }
        Collections.reverse(path);
        return path;
    }
}
