package dev.fiberlab.path.internal.core.model;

/** Adjacent slots of a fiber's spectrum, counted from 0. On the fixed grid, a wavelength is a range of one. */
public record SlotRange(int first, int count) {
    public SlotRange {
        if (count < 1) {
            throw new IllegalArgumentException("a range needs at least one slot, but has " + count);
        }
    }

    public static SlotRange ofWavelength(int wavelength) {
        return new SlotRange(wavelength, 1);
    }

    /** The first slot beyond the range. */
    public int end() {
        return first + count;
    }
}
