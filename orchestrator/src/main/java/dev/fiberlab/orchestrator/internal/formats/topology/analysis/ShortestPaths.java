package dev.fiberlab.orchestrator.internal.formats.topology.analysis;

import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Dijkstra's search, from one source after another. Each takes time only for the nodes that it reaches. JGraphT's
 * fastest, {@code IntVertexDijkstraShortestPath}, takes four times as long on a Gabriel network of 10,000 nodes.
 */
final class ShortestPaths {
    private static final long UNREACHED = Long.MAX_VALUE;

    private final AdjacencyArrays arcs;
    /** In meters, or none to count hops. */
    private final long[] weights;

    private final boolean inHops;
    private final long[] distances;
    private final int[] settled;
    private int settledCount;
    /** A binary heap. A node enters anew whenever its distance falls. */
    private final long[] heapKeys;

    private final int[] heapNodes;
    private int heapSize;

    private ShortestPaths(AdjacencyArrays arcs, long[] weights) {
        inHops = weights.length == 0;
        this.arcs = arcs;
        this.weights = weights;
        distances = new long[arcs.nodes()];
        Arrays.fill(distances, UNREACHED);
        settled = new int[arcs.nodes()];
        heapKeys = new long[weights.length + 1];
        heapNodes = new int[weights.length + 1];
    }

    static ShortestPaths inHops(AdjacencyArrays arcs) {
        return new ShortestPaths(arcs, new long[0]);
    }

    /** Whole meters add up exactly, so ties are true ties. */
    static ShortestPaths inMeters(AdjacencyArrays arcs, Topology topology) {
        return new ShortestPaths(
                arcs,
                IntStream.of(arcs.link)
                        .mapToLong(link ->
                                (long) Math.rint(topology.links().get(link).km() * 1000))
                        .toArray());
    }

    /** The nodes that the source reaches, itself included, nearest first. */
    int[] from(int source) {
        for (int i = 0; i < settledCount; i++) {
            distances[settled[i]] = UNREACHED;
        }
        settledCount = 0;
        if (inHops) {
            spread(source);
        } else {
            offer(source, 0);
        }
        while (heapSize > 0) {
            int node = heapNodes[0];
            long distance = heapKeys[0];
            removeNearest();
            if (distance == distances[node]) {
                settled[settledCount++] = node;
                for (int place = arcs.first[node]; place < arcs.first[node + 1]; place++) {
                    if (distance + weights[place] < distances[arcs.head[place]]) {
                        offer(arcs.head[place], distance + weights[place]);
                    }
                }
            }
        }
        return Arrays.copyOf(settled, settledCount);
    }

    /** Of a node that the last search reached. */
    long distance(int node) {
        return distances[node];
    }

    long farthest() {
        return distances[settled[settledCount - 1]];
    }

    long total() {
        long total = 0;
        for (int i = 0; i < settledCount; i++) {
            total += distances[settled[i]];
        }
        return total;
    }

    /** Hops need no heap. */
    private void spread(int source) {
        distances[source] = 0;
        settled[settledCount++] = source;
        for (int i = 0; i < settledCount; i++) {
            int node = settled[i];
            for (int place = arcs.first[node]; place < arcs.first[node + 1]; place++) {
                if (distances[arcs.head[place]] == UNREACHED) {
                    distances[arcs.head[place]] = distances[node] + 1;
                    settled[settledCount++] = arcs.head[place];
                }
            }
        }
    }

    private void offer(int node, long distance) {
        distances[node] = distance;
        int hole = heapSize++;
        while (hole > 0 && heapKeys[(hole - 1) / 2] > distance) {
            hole = fill(hole, (hole - 1) / 2);
        }
        heapKeys[hole] = distance;
        heapNodes[hole] = node;
    }

    private void removeNearest() {
        int last = --heapSize;
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            int lesser = child + 1 < last && heapKeys[child + 1] < heapKeys[child] ? child + 1 : child;
            if (heapKeys[lesser] >= heapKeys[last]) {
                break;
            }
            hole = fill(hole, lesser);
        }
        fill(hole, last);
    }

    /** Returns the place that is now free. */
    private int fill(int hole, int from) {
        heapKeys[hole] = heapKeys[from];
        heapNodes[hole] = heapNodes[from];
        return from;
    }
}
