package dev.fiberlab.path.internal.core.model;

import java.util.Arrays;

/** The lightpaths of a network, in slots that are reused, and listed oldest first by the node that they leave. */
final class VirtualTopology {
    private static final int INITIAL_SLOTS = 16;

    /** Zero for a vacant slot. */
    int[] hopCount = new int[INITIAL_SLOTS];
    /** Packed. A slot keeps its array for the next lightpath. */
    long[][] hops = new long[INITIAL_SLOTS][];

    int[] source = new int[INITIAL_SLOTS];
    int[] target = new int[INITIAL_SLOTS];
    int[] freeCapacity = new int[INITIAL_SLOTS];
    long[] meters = new long[INITIAL_SLOTS];
    final int[][] leaving;
    final int[] leavingCount;
    private int[] vacant = new int[INITIAL_SLOTS];
    private int slotCount;
    private int vacantCount;

    VirtualTopology(int nodeCount) {
        leaving = new int[nodeCount][4];
        leavingCount = new int[nodeCount];
    }

    int size() {
        return slotCount - vacantCount;
    }

    boolean contains(int handle) {
        return handle >= 0 && handle < slotCount && hopCount[handle] > 0;
    }

    /** The caller fills in the rest. */
    int add(int from, long[] packedHops, int first, int count) {
        int handle = vacantCount > 0 ? vacant[--vacantCount] : newSlot();
        if (hops[handle].length < count) {
            hops[handle] = new long[count];
        }
        for (int i = 0; i < count; i++) {
            hops[handle][i] = packedHops[first + i];
        }
        hopCount[handle] = count;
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
        // The young die first, so the search starts from them.
        int index = --leavingCount[source[handle]];
        for (int moved = handles[index]; moved != handle; ) {
            int older = handles[--index];
            handles[index] = moved;
            moved = older;
        }
        hopCount[handle] = 0;
        vacant[vacantCount++] = handle;
    }

    private int newSlot() {
        if (slotCount == hopCount.length) {
            int size = 2 * slotCount;
            hopCount = Arrays.copyOf(hopCount, size);
            hops = Arrays.copyOf(hops, size);
            source = Arrays.copyOf(source, size);
            target = Arrays.copyOf(target, size);
            freeCapacity = Arrays.copyOf(freeCapacity, size);
            meters = Arrays.copyOf(meters, size);
            vacant = Arrays.copyOf(vacant, size);
        }
        hops[slotCount] = new long[4];
        return slotCount++;
    }
}
