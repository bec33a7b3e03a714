package dev.fiberlab.path.internal.grooming;

import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The link bundled auxiliary graph (section IV-A) as a view of a network state, so that it never needs an update.
 * Every node has a physical vertex, joined to others by arcs, and a virtual one, joined by lightpaths. Transmitters
 * lead from the virtual layer to the physical one, and receivers lead back.
 *
 * <p>Weights are never negative. A receiver weighs nothing.
 */
final class AuxiliaryGraph {
    final NetworkState state;
    final Band band;
    final int nodeCount;
    private final Policy policy;
    private final int[][] arcsFrom;
    private final int[] heads;
    private final int[] conversionRanges;
    private final long[] arcWeights;

    AuxiliaryGraph(NetworkState state, Policy policy) {
        this.state = state;
        this.policy = policy;
        Topology topology = state.topology();
        band = new Band(state.bandWidth());
        nodeCount = topology.nodes().size();
        conversionRanges = topology.nodes().stream()
                .mapToInt(node -> node.conversion().range())
                .toArray();
        heads = IntStream.range(0, topology.arcLimit()).map(topology::to).toArray();
        arcWeights = IntStream.range(0, topology.arcLimit())
                .mapToLong(arc -> policy.cost(state.arcMeters(arc), 1, 0))
                .toArray();
        Map<Integer, List<Integer>> byTail = IntStream.range(0, topology.arcLimit())
                .filter(topology::hasArc)
                .boxed()
                .collect(Collectors.groupingBy(topology::from));
        arcsFrom = new int[nodeCount][];
        Arrays.setAll(
                arcsFrom,
                node -> byTail.getOrDefault(node, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** In ascending order, up or not. */
    int[] arcsFrom(int node) {
        return arcsFrom[node];
    }

    int head(int arc) {
        return heads[arc];
    }

    int conversionRange(int node) {
        return conversionRanges[node];
    }

    boolean canTransmit(int node) {
        return state.freeTransmitters(node) > 0;
    }

    boolean canReceive(int node) {
        return state.freeReceivers(node) > 0;
    }

    boolean hasRoom(int lightpath, int rate) {
        return state.freeCapacity(lightpath) >= rate;
    }

    long arcWeight(int arc) {
        return arcWeights[arc];
    }

    long transmitterWeight() {
        return policy.cost(0, 0, 1);
    }

    long lightpathWeight(int lightpath) {
        return policy.cost(
                state.lightpathMeters(lightpath), state.hops(lightpath).size(), 1);
    }

    /** Equation 6: writes those of the offered wavelengths that can cross the arc, and returns whether any can. */
    boolean cross(int arc, long[] offered, int offeredAt, long[] crossing, int crossingAt) {
        if (!state.isArcUp(arc)) {
            return false;
        }
        long any = 0;
        for (int word = 0; word < band.words; word++) {
            long bits = offered[offeredAt + word] & state.freeWavelengths(arc, word);
            crossing[crossingAt + word] = bits;
            any |= bits;
        }
        return any != 0;
    }
}
