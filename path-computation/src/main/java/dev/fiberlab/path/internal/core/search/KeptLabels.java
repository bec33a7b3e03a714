package dev.fiberlab.path.internal.core.search;

import java.util.Arrays;

/**
 * The labels that a search keeps at each physical vertex: the k best that no other dominates (RELAX in figure 8).
 *
 * <p>A label dominates another if it is no worse and can leave the node on every wavelength that the other can. With k
 * unbounded, better labels may also do so jointly, which leaves a node at most one label for each wavelength.
 */
final class KeptLabels {
    private final Labels labels;
    private final WavelengthSets band;
    private final int k;
    private final boolean pruning;
    /** By node, the head of a list that is sorted best first. */
    private final int[] first;

    private final long[] covered;

    KeptLabels(int nodeCount, WavelengthSets band, Labels labels, int k, boolean pruning) {
        this.labels = labels;
        this.band = band;
        this.k = k;
        this.pruning = pruning;
        first = new int[nodeCount];
        covered = new long[band.words];
    }

    void clear() {
        Arrays.fill(first, Labels.NONE);
    }

    /** Makes and keeps a label for light that arrives at a node, or returns none. Those that it displaces are marked as dropped. */
    int offer(int from, int arc, int node, long rank, long[] leaving) {
        int before = Labels.NONE;
        int place = 0;
        for (int rival = first[node]; rival != Labels.NONE && labels.rank[rival] <= rank; rival = labels.next[rival]) {
            if (pruning && band.contains(labels.sets, labels.leaving(rival), leaving, 0)) {
                return Labels.NONE;
            }
            if (pruning
                    && labels.rank[rival] == rank
                    && band.contains(leaving, 0, labels.sets, labels.leaving(rival))) {
                drop(node, before, rival);
            } else {
                before = rival;
                place++;
            }
        }
        if (place >= k) {
            return Labels.NONE;
        }
        int label = labels.add(Labels.ARC, from, arc, node, rank);
        band.copy(leaving, 0, labels.sets, labels.leaving(label));
        labels.next[label] = before == Labels.NONE ? first[node] : labels.next[before];
        link(node, before, label);
        dropWorse(node, label, place + 1);
        if (k == Cgsp.UNBOUNDED) {
            dropJointlyDominated(node);
        }
        return labels.dropped[label] ? Labels.NONE : label;
    }

    private void dropWorse(int node, int label, int placesTaken) {
        int before = label;
        for (int rival = labels.next[label]; rival != Labels.NONE; rival = labels.next[rival]) {
            if (placesTaken >= k
                    || (pruning
                            && band.contains(labels.sets, labels.leaving(label), labels.sets, labels.leaving(rival)))) {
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
        for (int label = first[node]; label != Labels.NONE; label = labels.next[label]) {
            if (band.addAll(covered, 0, labels.sets, labels.leaving(label))) {
                before = label;
            } else {
                drop(node, before, label);
            }
        }
    }

    private void drop(int node, int before, int label) {
        labels.dropped[label] = true;
        link(node, before, labels.next[label]);
    }

    private void link(int node, int before, int label) {
        if (before == Labels.NONE) {
            first[node] = label;
        } else {
            labels.next[before] = label;
        }
    }
}
