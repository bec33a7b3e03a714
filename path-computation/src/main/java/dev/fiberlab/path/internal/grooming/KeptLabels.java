package dev.fiberlab.path.internal.grooming;

import java.util.Arrays;

/**
 * The labels that a search keeps at each vertex: the best one at a virtual vertex, and at a physical one the k best
 * that no other dominates (RELAX in figure 8).
 *
 * <p>A label dominates another if it is no worse and can leave the node on every wavelength that the other can. With k
 * unbounded, better labels may also do so jointly, which leaves a node at most one label for each wavelength.
 */
final class KeptLabels {
    private final Labels labels;
    private final Band band;
    private final int k;
    private final int[] virtual;
    /** By node, the head of a list that is sorted best first. */
    private final int[] physical;

    private final long[] covered;

    KeptLabels(AuxiliaryGraph graph, Labels labels, int k) {
        this.labels = labels;
        this.k = k;
        band = graph.band;
        virtual = new int[graph.nodeCount];
        physical = new int[graph.nodeCount];
        covered = new long[band.words];
    }

    void clear() {
        Arrays.fill(virtual, Labels.NONE);
        Arrays.fill(physical, Labels.NONE);
    }

    /** Whether the virtual vertex of the node has been reached for less than this cost. */
    boolean reachedBelow(int node, long cost) {
        return virtual[node] != Labels.NONE && labels.cost[virtual[node]] < cost;
    }

    /** Returns whether the label is kept. Those that it displaces are marked as dropped. */
    boolean offer(int label) {
        return labels.isVirtual(label) ? offerVirtual(label) : offerPhysical(label);
    }

    private boolean offerVirtual(int label) {
        int rival = virtual[labels.node[label]];
        if (rival != Labels.NONE) {
            if (labels.compare(rival, label) <= 0) {
                return false;
            }
            labels.dropped[rival] = true;
        }
        virtual[labels.node[label]] = label;
        return true;
    }

    private boolean offerPhysical(int label) {
        int node = labels.node[label];
        int before = Labels.NONE;
        int rank = 0;
        for (int rival = physical[node]; rival != Labels.NONE; rival = labels.next[rival]) {
            int order = labels.compare(rival, label);
            if (order > 0) {
                break;
            }
            if (covers(rival, label)) {
                return false;
            }
            if (order == 0 && covers(label, rival)) {
                drop(node, before, rival);
            } else {
                before = rival;
                rank++;
            }
        }
        // A transmitter takes none of the k places, or a crowded node could not regenerate.
        if (rank >= k && labels.step[label] != Labels.TRANSMITTER) {
            return false;
        }
        labels.next[label] = before == Labels.NONE ? physical[node] : labels.next[before];
        link(node, before, label);
        dropWorse(node, label, rank + 1);
        if (k == Cgsp.UNBOUNDED) {
            dropJointlyDominated(node);
        }
        return !labels.dropped[label];
    }

    private void dropWorse(int node, int label, int placesTaken) {
        int before = label;
        for (int rival = labels.next[label]; rival != Labels.NONE; rival = labels.next[rival]) {
            if (labels.step[rival] != Labels.TRANSMITTER && (placesTaken >= k || covers(label, rival))) {
                drop(node, before, rival);
            } else {
                before = rival;
                placesTaken++;
            }
        }
    }

    private void dropJointlyDominated(int node) {
        Arrays.fill(covered, 0);
        int before = Labels.NONE;
        for (int label = physical[node]; label != Labels.NONE; label = labels.next[label]) {
            if (band.addAll(covered, 0, labels.sets, labels.leaving(label))
                    || labels.step[label] == Labels.TRANSMITTER) {
                before = label;
            } else {
                drop(node, before, label);
            }
        }
    }

    /** Nothing covers a transmitter: a new lightpath may go back through nodes that an arriving one has passed. */
    private boolean covers(int a, int b) {
        return labels.step[b] != Labels.TRANSMITTER
                && band.contains(labels.sets, labels.leaving(a), labels.sets, labels.leaving(b));
    }

    private void drop(int node, int before, int label) {
        labels.dropped[label] = true;
        link(node, before, labels.next[label]);
    }

    private void link(int node, int before, int label) {
        if (before == Labels.NONE) {
            physical[node] = label;
        } else {
            labels.next[before] = label;
        }
    }
}
