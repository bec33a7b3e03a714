package dev.fiberlab.agent.internal.protocol.ospfte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.LsaKey;
import dev.fiberlab.agent.internal.protocol.ospfte.OspfMessage.LsUpdate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each advertisement a small number for as long as it is stored, so that lists of advertisements can be bit sets.
 * A lab holds the square of its size in entries, which leaves no room for an object each.
 */
final class LsaSlots {
    static final int NONE = -1;

    private static final int FIRST_CAPACITY = 64;

    /** Open addressing with linear probing. A cell has a hash above a slot plus one, or is zero. */
    private long[] cells = new long[2 * FIRST_CAPACITY];

    private @Nullable LsUpdate[] instances = new LsUpdate[FIRST_CAPACITY];
    private final BitSet used = new BitSet();
    private int lowestFree;

    int find(LsaKey key) {
        int hash = spread(key);
        for (int cell = home(hash); cells[cell] != 0; cell = next(cell)) {
            if (hashOf(cells[cell]) == hash
                    && key.equals(get(slotOf(cells[cell])).header().key())) {
                return slotOf(cells[cell]);
            }
        }
        return NONE;
    }

    /** For an advertisement that has no slot. */
    int add(LsUpdate instance) {
        int slot = used.nextClearBit(lowestFree);
        lowestFree = slot + 1;
        if (slot == instances.length) {
            instances = Arrays.copyOf(instances, 2 * slot);
            long[] before = cells;
            cells = new long[4 * slot];
            LongStream.of(before).filter(content -> content != 0).forEach(this::enter);
        }
        used.set(slot);
        instances[slot] = instance;
        enter((long) spread(instance.header().key()) << Integer.SIZE | (slot + 1));
        return slot;
    }

    private void enter(long content) {
        int cell = home(hashOf(content));
        while (cells[cell] != 0) {
            cell = next(cell);
        }
        cells[cell] = content;
    }

    void remove(int slot) {
        int gap = home(spread(get(slot).header().key()));
        while (slotOf(cells[gap]) != slot) {
            gap = next(gap);
        }
        cells[gap] = 0;
        // The rest of the run may have probed past this cell.
        for (int cell = next(gap); cells[cell] != 0; cell = next(cell)) {
            long displaced = cells[cell];
            cells[cell] = 0;
            enter(displaced);
        }
        instances[slot] = null;
        used.clear(slot);
        lowestFree = Math.min(lowestFree, slot);
    }

    LsUpdate get(int slot) {
        return requireNonNull(instances[slot]);
    }

    void set(int slot, LsUpdate instance) {
        instances[slot] = instance;
    }

    IntStream all() {
        return used.stream();
    }

    int capacity() {
        return instances.length;
    }

    private static int hashOf(long content) {
        return (int) (content >>> Integer.SIZE);
    }

    private static int slotOf(long content) {
        return (int) content - 1;
    }

    private static int spread(LsaKey key) {
        return key.hashCode() * 0x9E3779B9;
    }

    private int home(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(cells.length - 1);
    }

    private int next(int cell) {
        return (cell + 1) & (cells.length - 1);
    }
}
