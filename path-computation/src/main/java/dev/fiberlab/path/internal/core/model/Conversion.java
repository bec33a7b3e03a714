package dev.fiberlab.path.internal.core.model;

/**
 * What a node can do to a wavelength that passes through it.
 *
 * @param range how many wavelengths up or down the light can be shifted; the band does not wrap around
 */
public record Conversion(int range) {
    public static final Conversion NONE = new Conversion(0);
    public static final Conversion FULL = new Conversion(Link.MAX_WAVELENGTHS);

    public Conversion {
        if (range < 0) {
            throw new IllegalArgumentException("a conversion range cannot be negative, but is " + range);
        }
        range = Math.min(range, Link.MAX_WAVELENGTHS);
    }

    public boolean allows(int inWavelength, int outWavelength) {
        return Math.abs(inWavelength - outWavelength) <= range;
    }

    /** As users write it: {@code none}, {@code full} or {@code range:D}. */
    @Override
    public String toString() {
        if (range == 0) {
            return "none";
        }
        return range == Link.MAX_WAVELENGTHS ? "full" : "range:" + range;
    }
}
