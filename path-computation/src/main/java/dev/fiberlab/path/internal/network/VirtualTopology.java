package dev.fiberlab.path.internal.network;

import java.util.Arrays;
import java.util.List;

/** The lightpaths of a network, in slots that are reused, and listed by the node that they leave. */
final class VirtualTopology {
    /** One slot. It is vacant while it has no hops. */
    static final class Slot {
        List<Hop> hops = List.of();
        int source;
        int target;
        int freeCapacity;
        long lengthMeters;
    }

    private final int[][] leaving;
    private final int[] leavingCount;
    private Slot[] slots = new Slot[16];
    private int[] vacant = new int[16];
    private int slotCount;
    private int vacantCount;

    VirtualTopology(int nodeCount) {
        leaving = new int[nodeCount][4];
        leavingCount = new int[nodeCount];
    }

    int size() {
        return slotCount - vacantCount;
    }

    int countFrom(int node) {
        return leavingCount[node];
    }

    int handleFrom(int node, int index) {
        return leaving[node][index];
    }

    boolean contains(int handle) {
        return handle >= 0 && handle < slotCount && !slots[handle].hops.isEmpty();
    }

    Slot get(int handle) {
        if (!contains(handle)) {
            throw new IllegalArgumentException("no lightpath has the handle " + handle);
        }
        return slots[handle];
    }

    int add(List<Hop> hops, int source, int target, long lengthMeters, int freeCapacity) {
        int handle = vacantCount > 0 ? vacant[--vacantCount] : newSlot();
        Slot slot = slots[handle];
        slot.hops = List.copyOf(hops);
        slot.source = source;
        slot.target = target;
        slot.lengthMeters = lengthMeters;
        slot.freeCapacity = freeCapacity;
        if (leavingCount[source] == leaving[source].length) {
            leaving[source] = Arrays.copyOf(leaving[source], 2 * leavingCount[source]);
        }
        leaving[source][leavingCount[source]++] = handle;
        return handle;
    }

    void remove(int handle) {
        Slot slot = get(handle);
        int[] handles = leaving[slot.source];
        int index = 0;
        while (handles[index] != handle) {
            index++;
        }
        leavingCount[slot.source]--;
        System.arraycopy(handles, index + 1, handles, index, leavingCount[slot.source] - index);
        slot.hops = List.of();
        vacant[vacantCount++] = handle;
    }

    private int newSlot() {
        if (slotCount == slots.length) {
            slots = Arrays.copyOf(slots, 2 * slotCount);
            vacant = Arrays.copyOf(vacant, 2 * slotCount);
        }
        slots[slotCount] = new Slot();
        return slotCount++;
    }
}
