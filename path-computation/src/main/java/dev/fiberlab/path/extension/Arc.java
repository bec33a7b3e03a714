package dev.fiberlab.path.extension;

/** One direction of a link, with all of its fibers. Wavelengths count from 0. */
public interface Arc {
    int from();

    int to();

    double km();

    boolean isUp();

    int fibers();

    /** On each fiber. */
    int wavelengths();

    /** Over all fibers. */
    int freeChannels();

    /** On at least one fiber. */
    boolean isFree(int wavelength);
}
