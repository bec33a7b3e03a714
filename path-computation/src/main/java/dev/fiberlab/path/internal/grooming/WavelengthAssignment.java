package dev.fiberlab.path.internal.grooming;

import dev.fiberlab.path.internal.network.Hop;
import java.util.List;

/** Step 2 of SAG-LB: equation 8 with first fit, from the last hop of a new lightpath back to its first. */
final class WavelengthAssignment {
    private final AuxiliaryGraph graph;
    private final Labels labels;

    WavelengthAssignment(AuxiliaryGraph graph, Labels labels) {
        this.graph = graph;
        this.labels = labels;
    }

    /** The hops of the new lightpath that ends at this label. */
    List<Hop> assign(int receiver) {
        int count = 0;
        for (int label = receiver; labels.crossesArc(label); label = labels.parent[label]) {
            count++;
        }
        Hop[] hops = new Hop[count];
        int wavelength = 0;
        for (int label = receiver; labels.crossesArc(label); label = labels.parent[label]) {
            // By theorem 1 the set has a wavelength in range of the next hop's, so the lowest from here on is one.
            int floor = Math.max(0, wavelength - graph.conversionRange(labels.node[label]));
            wavelength = graph.band.first(labels.sets, labels.arriving(label), floor);
            int arc = labels.via[label];
            int fiber = Long.numberOfTrailingZeros(graph.state.freeFibers(arc, wavelength));
            hops[--count] = new Hop(arc, fiber, wavelength);
        }
        return List.of(hops);
    }
}
