package dev.fiberlab.path.internal.core.search;

import java.util.Arrays;

/**
 * The partial routes of one search, as a tree in parallel arrays. A label is an index. The arrays grow to fit the
 * largest search and are then reused.
 */
final class Labels {
    static final int NONE = -1;

    // The step that made a label. The first three end in the virtual layer, the others in the physical one.
    static final byte START = 0;
    static final byte LIGHTPATH = 1;
    static final byte ARC_AND_RECEIVER = 2;
    static final byte TRANSMITTER = 3;
    static final byte ARC = 4;

    private static final int INITIAL_SIZE = 16;

    byte[] step = new byte[INITIAL_SIZE];
    int[] node = new int[INITIAL_SIZE];
    int[] parent = new int[INITIAL_SIZE];
    /** The arc or the lightpath of the step. */
    int[] via = new int[INITIAL_SIZE];

    long[] rank = new long[INITIAL_SIZE];
    /** Whether a better label has displaced this one. */
    boolean[] dropped = new boolean[INITIAL_SIZE];
    /** The next label in a list of {@link KeptLabels}. */
    int[] next = new int[INITIAL_SIZE];
    /** For a physical label, the wavelengths on which its light could leave its node. See {@link #leaving}. */
    long[] sets;

    private final int words;
    private int size;

    Labels(WavelengthSets band) {
        words = band.words;
        sets = new long[INITIAL_SIZE * words];
    }

    void clear() {
        size = 0;
    }

    int add(byte kind, int from, int edge, int head, long total) {
        if (size == step.length) {
            grow();
        }
        step[size] = kind;
        parent[size] = from;
        via[size] = edge;
        node[size] = head;
        rank[size] = total;
        dropped[size] = false;
        return size++;
    }

    boolean isVirtual(int label) {
        return step[label] < TRANSMITTER;
    }

    boolean crossesArc(int label) {
        return step[label] == ARC || step[label] == ARC_AND_RECEIVER;
    }

    /** Where {@link #sets} has the label's set. */
    int leaving(int label) {
        return label * words;
    }

    private void grow() {
        step = Arrays.copyOf(step, 2 * size);
        node = Arrays.copyOf(node, 2 * size);
        parent = Arrays.copyOf(parent, 2 * size);
        via = Arrays.copyOf(via, 2 * size);
        rank = Arrays.copyOf(rank, 2 * size);
        dropped = Arrays.copyOf(dropped, 2 * size);
        next = Arrays.copyOf(next, 2 * size);
        sets = Arrays.copyOf(sets, 2 * sets.length);
    }
}
