package dev.fiberlab.path.internal.core.ledger;

import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Topology;

/** Which wavelengths are free on each fiber, and on each arc as a bundle of its fibers. */
final class FreeWavelengths {

    private final int bandWidth;
    private final int words;
    /** By arc and wavelength, a bit for each fiber that has it free. */
    private final long[] freeFibers;
    /** {@code words} longs an arc, with a bit for each wavelength that some fiber has free. */
    private final long[] bundles;

    private final int[] freeByArc;
    private final int[] takenByWavelength;

    FreeWavelengths(Topology topology) {

        topology.links().forEach(FreeWavelengths::checkSize);
        bandWidth = topology.links().stream().mapToInt(Link::wavelengths).max().orElse(1);
        words = (bandWidth + Long.SIZE - 1) / Long.SIZE;
        freeFibers = new long[topology.arcLimit() * bandWidth];
        bundles = new long[topology.arcLimit() * words];
        freeByArc = new int[topology.arcLimit()];
        takenByWavelength = new int[bandWidth];
        for (int arc = 0; arc < freeByArc.length; arc++) {
            Link link = topology.linkAlong(arc);
            for (int wavelength = 0; wavelength < link.wavelengths() && topology.hasArc(arc); wavelength++) {
                store(arc, wavelength, -1L >>> (Long.SIZE - link.fibers()));
                freeByArc[arc] += link.fibers();
            }
        }
    }

    int bandWidth() {
        return bandWidth;
    }

    long bundle(int arc, int word) {
        return bundles[arc * words + word];
    }

    long freeFibers(int arc, int wavelength) {
        return freeFibers[arc * bandWidth + wavelength];
    }

    int freeOn(int arc) {
        return freeByArc[arc];
    }

    int takenOf(int wavelength) {
        return takenByWavelength[wavelength];
    }

    /** The channel must exist. */
    boolean isFree(int arc, int fiber, int wavelength) {
        return (freeFibers(arc, wavelength) & (1L << fiber)) != 0;
    }

    /** The channel must exist. */
    void setFree(int arc, int fiber, int wavelength, boolean free) {
        if (isFree(arc, fiber, wavelength) != free) {
            store(arc, wavelength, freeFibers(arc, wavelength) ^ (1L << fiber));
            freeByArc[arc] += free ? 1 : -1;
            takenByWavelength[wavelength] -= free ? 1 : -1;
        }
    }

    private void store(int arc, int wavelength, long fibers) {
        freeFibers[arc * bandWidth + wavelength] = fibers;
        int word = arc * words + (wavelength >> 6);
        long bit = 1L << wavelength;
        bundles[word] = fibers == 0 ? bundles[word] & ~bit : bundles[word] | bit;
    }

    private static void checkSize(Link link) {
        if (link.wavelengths() < 1 || link.wavelengths() > Link.MAX_WAVELENGTHS) {
            throw new IllegalArgumentException("link " + link.id() + " must have 1 to " + Link.MAX_WAVELENGTHS
                    + " wavelengths, but has " + link.wavelengths());
        }
        if (link.fibers() < 1 || link.fibers() > Link.MAX_FIBERS) {
            throw new IllegalArgumentException(
                    "link " + link.id() + " must have 1 to " + Link.MAX_FIBERS + " fibers, but has " + link.fibers());
        }
    }
}
