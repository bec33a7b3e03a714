package dev.fiberlab.path.internal.grooming;

/** Operations on sets of wavelengths. A set is {@link #words} longs of an array, from some offset on. */
final class Band {
    final int words;
    private final int width;
    private final long lastWordMask;

    Band(int width) {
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
        for (int word = 0; word < words; word++) {
            to[toAt + word] = from[fromAt + word];
        }
    }

    boolean contains(long[] outer, int outerAt, long[] inner, int innerAt) {
        for (int word = 0; word < words; word++) {
            if ((inner[innerAt + word] & ~outer[outerAt + word]) != 0) {
                return false;
            }
        }
        return true;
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

    /** The lowest wavelength of the set that is at least {@code floor}. There must be one. */
    int first(long[] sets, int at, int floor) {
        int word = floor / Long.SIZE;
        long bits = sets[at + word] & (-1L << (floor % Long.SIZE));
        while (bits == 0) {
            bits = sets[at + ++word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    /** Equation 1: widens a set, which must not be empty, to all that a converter of this range can make of it. */
    void convert(long[] sets, int at, int range) {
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
