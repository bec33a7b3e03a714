package dev.fiberlab.path.internal.core.ledger;

import java.util.Arrays;

/** The lightpaths of a network, by handles that are reused, and listed oldest first by the node that they leave. */
final class VirtualTopology {
    private static final int INITIAL_HANDLES = 16;

    /** Zero for a vacant handle. */
    int[] hopCount = new int[INITIAL_HANDLES];
    /** Packed. */
    long[][] hops = new long[INITIAL_HANDLES][];

    int[] source = new int[INITIAL_HANDLES];
    int[] target = new int[INITIAL_HANDLES];
    int[] capacity = new int[INITIAL_HANDLES];
    int[] freeCapacity = new int[INITIAL_HANDLES];
    long[] meters = new long[INITIAL_HANDLES];
    final int[][] leaving;
    final int[] leavingCount;
    private int[] vacant = new int[INITIAL_HANDLES];
    private int handleCount;
    private int vacantCount;

    VirtualTopology(int nodeCount) {
        leaving = new int[nodeCount][4];
        leavingCount = new int[nodeCount];
    }

    int size() {
        return handleCount - vacantCount;
    }

    boolean contains(int handle) {
        return handle >= 0 && handle < handleCount && hopCount[handle] > 0;
    }

    /** The caller fills in the rest. */
    int add(int from, long[] packedHops) {
        int handle = vacantCount > 0 ? vacant[--vacantCount] : newHandle();
        hops[handle] = packedHops;
        hopCount[handle] = packedHops.length;
        source[handle] = from;
        if (leavingCount[from] == leaving[from].length) {
            leaving[from] = Arrays.copyOf(leaving[from], 2 * leavingCount[from]);
        }
        leaving[from][leavingCount[from]++] = handle;
        return handle;
    }

    void remove(int handle) {
        if (!contains(handle)) {
            throw new IllegalArgumentException("no lightpath has the handle " + handle);
        }
        int[] handles = leaving[source[handle]];
        // Young lightpaths tend to go first, so the search starts from them.
        int index = --leavingCount[source[handle]];
        for (int moved = handles[index]; moved != handle; ) {
            int older = handles[--index];
            handles[index] = moved;
            moved = older;
        }
        hopCount[handle] = 0;
        vacant[vacantCount++] = handle;
    }

    private int newHandle() {
        if (handleCount == hopCount.length) {
            int size = 2 * handleCount;
            hopCount = Arrays.copyOf(hopCount, size);
            hops = Arrays.copyOf(hops, size);
            source = Arrays.copyOf(source, size);
            target = Arrays.copyOf(target, size);
            capacity = Arrays.copyOf(capacity, size);
            freeCapacity = Arrays.copyOf(freeCapacity, size);
            meters = Arrays.copyOf(meters, size);
            vacant = Arrays.copyOf(vacant, size);
        }

        return handleCount++;
    }
}
