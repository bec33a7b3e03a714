package dev.fiberlab.path.internal.core.search;

import java.util.Arrays;

/** A binary heap of labels, by the least rank that a route through each could have. It boxes nothing. */
final class LabelQueue {
    private long[] bounds = new long[16];
    private int[] labels = new int[16];
    private int size;

    void clear() {
        size = 0;
    }

    /** Whether some label could still lead to a route that ranks below this. */
    boolean promisesBelow(long rank) {
        return size > 0 && bounds[0] < rank;
    }

    void add(int label, long bound) {
        if (size == labels.length) {
            bounds = Arrays.copyOf(bounds, 2 * size);
            labels = Arrays.copyOf(labels, 2 * size);
        }
        int hole = size++;
        for (int parent = (hole - 1) >> 1; hole > 0 && bound < bounds[parent]; parent = (hole - 1) >> 1) {
            move(parent, hole);
            hole = parent;
        }
        bounds[hole] = bound;
        labels[hole] = label;
    }

    int poll() {
        int first = labels[0];
        long bound = bounds[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            // The entry that is being placed still lies just past the end, so there is always a second child to read.
            child += bounds[child + 1] < bounds[child] ? 1 : 0;
            if (bound <= bounds[child]) {
                break;
            }
            move(child, hole);
            hole = child;
        }
        move(size, hole);
        return first;
    }

    private void move(int from, int to) {
        bounds[to] = bounds[from];
        labels[to] = labels[from];
    }
}
