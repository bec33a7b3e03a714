package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;

/** Operations on sets of wavelengths. A set is {@link #words} longs of an array, from some offset on. The first word is handled outside each loop, since most bands have no other. */
final class WavelengthSets {
    /** Above every wavelength, and every wavelength that one could be converted to. */
    private static final int END = Integer.MAX_VALUE;

    final int words;
    private final int width;
    private final long lastWordMask;

    WavelengthSets(int width) {
        this.width = width;
        words = (width + Long.SIZE - 1) / Long.SIZE;
        lastWordMask = -1L >>> (words * Long.SIZE - width);
    }

    void fill(long[] sets, int at) {
        for (int word = 0; word < words - 1; word++) {
            sets[at + word] = -1L;
        }
        sets[at + words - 1] = lastWordMask;
    }

    void copy(long[] from, int fromAt, long[] to, int toAt) {
        to[toAt] = from[fromAt];
        for (int word = 1; word < words; word++) {
            to[toAt + word] = from[fromAt + word];
        }
    }

    boolean contains(long[] outer, int outerAt, long[] inner, int innerAt) {
        long missing = inner[innerAt] & ~outer[outerAt];
        for (int word = 1; word < words; word++) {
            missing |= inner[innerAt + word] & ~outer[outerAt + word];
        }
        return missing == 0;
    }

    /** Equation 6: writes those of the offered wavelengths that can cross the arc, and returns whether any can. */
    boolean cross(NetworkState state, int arc, long[] offered, int offeredAt, long[] crossing, int crossingAt) {
        long any = offered[offeredAt] & state.freeWavelengths(arc, 0);
        crossing[crossingAt] = any;
        for (int word = 1; word < words; word++) {
            long bits = offered[offeredAt + word] & state.freeWavelengths(arc, word);
            crossing[crossingAt + word] = bits;
            any |= bits;
        }
        return any != 0 && state.isArcUp(arc);
    }

    void remove(long[] sets, int at, int wavelength) {
        sets[at + (wavelength >> 6)] &= ~(1L << wavelength);
    }

    void keepOnly(long[] sets, int at, int wavelength) {
        for (int word = 0; word < words; word++) {
            sets[at + word] &= word == wavelength >> 6 ? 1L << wavelength : 0;
        }
    }

    /** Returns whether the set grew. */
    boolean addAll(long[] sets, int at, long[] added, int addedAt) {
        long fresh = 0;
        for (int word = 0; word < words; word++) {
            fresh |= added[addedAt + word] & ~sets[at + word];
            sets[at + word] |= added[addedAt + word];
        }
        return fresh != 0;
    }

    /** Returns whether anything is left. */
    boolean removeAll(long[] sets, int at, long[] removed, int removedAt) {
        long left = 0;
        for (int word = 0; word < words; word++) {
            sets[at + word] &= ~removed[removedAt + word];
            left |= sets[at + word];
        }
        return left != 0;
    }

    /** The lowest wavelength of the set that is at least {@code floor}, or {@link #END}. */
    int next(long[] sets, int at, int floor) {
        long mask = -1L << floor;
        for (int word = floor >> 6; word < words; word++) {
            long bits = sets[at + word] & mask;
            if (bits != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            mask = -1L;
        }
        return END;
    }

    /** Equation 1: widens a set, which must not be empty, to all that a converter of this range can make of it. */
    void convert(long[] sets, int at, int range) {
        if (range == 0) {
            return;
        }
        if (range >= width - 1) {
            fill(sets, at);
            return;
        }
        // Each pass doubles the reach, and leaves no gap.
        for (int reach = 0; reach < range; reach = 2 * reach + 1) {
            int shift = Math.min(reach + 1, range - reach);
            spreadUp(sets, at, shift);
            spreadDown(sets, at, shift);
        }
    }

    private void spreadUp(long[] sets, int at, int shift) {
        int skip = shift / Long.SIZE;
        int bits = shift % Long.SIZE;
        for (int word = words - 1; word >= skip; word--) {
            int from = word - skip;
            long carry = bits == 0 || from == 0 ? 0 : sets[at + from - 1] >>> (Long.SIZE - bits);
            sets[at + word] |= (sets[at + from] << bits) | carry;
        }
        sets[at + words - 1] &= lastWordMask;
    }

    private void spreadDown(long[] sets, int at, int shift) {
        int skip = shift / Long.SIZE;
        int bits = shift % Long.SIZE;
        for (int word = 0; word + skip < words; word++) {
            int from = word + skip;
            long carry = bits == 0 || from == words - 1 ? 0 : sets[at + from + 1] << (Long.SIZE - bits);
            sets[at + word] |= (sets[at + from] >>> bits) | carry;
        }
    }
}
