package dev.fiberlab.path.extension;

/** One direction of a link, with all of its fibers. Wavelengths count from 0. */
public interface Arc {
    /** Returns the node that the arc leaves. */
    int from();

    /** Returns the node that the arc leads to. */
    int to();

    /** Returns the length of the link, in kilometers. */
    double km();

    /** Returns whether a new lightpath can cross the arc. One that is cut cannot be crossed. */
    boolean isUp();

    /** Returns the number of fibers in this direction. */
    int fibers();

    /** Returns the number of wavelengths on each fiber. */
    int wavelengths();

    /** Returns the number of free wavelengths, added up over all fibers. */
    int freeChannels();

    /** Returns whether at least one fiber has the wavelength free. */
    boolean isFree(int wavelength);
}
