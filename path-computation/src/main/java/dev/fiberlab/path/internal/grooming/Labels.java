package dev.fiberlab.path.internal.grooming;

import java.util.Arrays;

/**
 * The partial routes of one search, as a tree in parallel arrays. A label is an index. The arrays grow
 * to fit the largest search and are then reused.
 */
final class Labels {
    static final int NONE = -1;

    // The step that made a label. The first three end in the virtual layer, the others in the physical one.
    static final byte START = 0;
    static final byte LIGHTPATH = 1;
    static final byte ARC_AND_RECEIVER = 2;
    static final byte TRANSMITTER = 3;
    static final byte ARC = 4;

    private static final long ONE_NEW_LIGHTPATH = 1L << Integer.SIZE;
    private static final int INITIAL_SIZE = 16;

    byte[] step = new byte[INITIAL_SIZE];
    int[] node = new int[INITIAL_SIZE];
    int[] parent = new int[INITIAL_SIZE];
    /** The arc or the lightpath of the step. */
    int[] via = new int[INITIAL_SIZE];

    long[] cost = new long[INITIAL_SIZE];
    /** Whether a better label has displaced this one. */
    boolean[] dropped = new boolean[INITIAL_SIZE];
    /** The next label in a list of {@link KeptLabels}. */
    int[] next = new int[INITIAL_SIZE];
    /** Two wavelength sets a label: see {@link #arriving} and {@link #leaving}. */
    long[] sets;

    /** New lightpaths in the high half and fibers in the low half, so that one comparison applies both tie rules. */
    private long[] tieBreak = new long[INITIAL_SIZE];

    private final int words;
    private int size;

    Labels(Band band) {
        words = band.words;
        sets = new long[INITIAL_SIZE * 2 * words];
    }

    /** Forgets all labels and returns the root of a new tree. */
    int start(int source) {
        size = 0;
        return add(START, NONE, NONE, source, 0, 0);
    }

    /** Adds the label that is one step on from {@code from}. The caller fills its wavelength sets. */
    int extend(int from, byte kind, int edge, int head, long weight, int fibers) {
        long ties = tieBreak[from] + fibers + (kind == TRANSMITTER ? ONE_NEW_LIGHTPATH : 0);
        return add(kind, from, edge, head, cost[from] + weight, ties);
    }

    /** Takes back the label that was added last. */
    void retract() {
        size--;
    }

    boolean isVirtual(int label) {
        return step[label] < TRANSMITTER;
    }

    boolean crossesArc(int label) {
        return step[label] == ARC || step[label] == ARC_AND_RECEIVER;
    }

    /** Where {@link #sets} has the wavelengths that the lightpath could use on the label's arc: W_f of equation 6. */
    int arriving(int label) {
        return 2 * label * words;
    }

    /** Where {@link #sets} has the wavelengths on which the light could leave a physical label's node. */
    int leaving(int label) {
        return (2 * label + 1) * words;
    }

    /** By cost, then new lightpaths, then fibers. Every step leads strictly up in this order. */
    int compare(int a, int b) {
        return cost[a] != cost[b] ? Long.compare(cost[a], cost[b]) : Long.compare(tieBreak[a], tieBreak[b]);
    }

    private int add(byte kind, int from, int edge, int head, long total, long ties) {
        if (size == step.length) {
            grow();
        }
        step[size] = kind;
        parent[size] = from;
        via[size] = edge;
        node[size] = head;
        cost[size] = total;
        tieBreak[size] = ties;
        dropped[size] = false;
        return size++;
    }

    private void grow() {
        step = Arrays.copyOf(step, 2 * size);
        node = Arrays.copyOf(node, 2 * size);
        parent = Arrays.copyOf(parent, 2 * size);
        via = Arrays.copyOf(via, 2 * size);
        cost = Arrays.copyOf(cost, 2 * size);
        tieBreak = Arrays.copyOf(tieBreak, 2 * size);
        dropped = Arrays.copyOf(dropped, 2 * size);
        next = Arrays.copyOf(next, 2 * size);
        sets = Arrays.copyOf(sets, 2 * sets.length);
    }
}
