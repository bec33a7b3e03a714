package dev.fiberlab.path.internal.core.search;

/** Picks one wavelength of a set. */
public interface WavelengthChoice {
    WavelengthChoice FIRST_FIT = (band, sets, at, low, high) -> band.next(sets, at, low);

    /** The set must have a wavelength from {@code low} to {@code high}. */
    int between(WavelengthSets band, long[] sets, int at, int low, int high);

    /** One that a converter of this range can turn into the next hop's wavelength. By theorem 1 there is one. */
    default int near(WavelengthSets band, long[] sets, int at, int nextWavelength, int range) {
        return between(band, sets, at, Math.max(0, nextWavelength - range), nextWavelength + range);
    }
}
