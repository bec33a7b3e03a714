package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;

/**
 * Keeps a partial route from getting in its own way. With no or full conversion, and regeneration, these rules lose no
 * best route, since the earlier label has the same wavelengths at the same node for less.
 */
final class PartialRouteUse {
    private final NetworkState state;
    private final WavelengthSets band;
    private final Labels labels;
    private final boolean regeneration;

    PartialRouteUse(NetworkState state, WavelengthSets band, Labels labels, boolean regeneration) {
        this.state = state;
        this.band = band;
        this.labels = labels;
        this.regeneration = regeneration;
    }

    /**
     * Refuses an arc back to a node of the same lightpath, and removes from the crossing wavelengths all that an earlier
     * new lightpath of the route might be assigned on this arc. Returns whether a wavelength is left.
     */
    boolean allows(int from, int arc, long[] crossing, int at) {
        int head = state.head(arc);
        if (!regeneration) {
            return !passes(from, head);
        }
        int label = from;
        for (; !labels.isVirtual(label); label = labels.parent[label]) {
            if (labels.node[label] == head) {
                return false;
            }
        }
        for (; label != Labels.NONE; label = labels.parent[label]) {
            if (labels.crossesArc(label)
                    && labels.via[label] == arc
                    && !band.removeAll(crossing, at, labels.sets, labels.leaving(labels.parent[label]))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the route up to this label passes the node's physical vertex. */
    boolean passes(int end, int node) {
        for (int label = end; label != Labels.NONE; label = labels.parent[label]) {
            if (labels.node[label] == node && labels.step[label] >= Labels.ARC_AND_RECEIVER) {
                return true;
            }
        }
        return false;
    }
}
