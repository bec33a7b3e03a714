package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import java.util.BitSet;
import java.util.List;

/**
 * What one end has flooded about a link.
 *
 * @param free has bit {@code fiber * wavelengths + wavelength} for each free outgoing channel; the receiver owns it
 * @param darkFibers has a bit for each fiber that arrives at this end without light
 */
public record LinkAdvertisement(
        int neighbor,
        double km,
        boolean lit,
        boolean sends,
        int fibers,
        int wavelengths,
        BitSet free,
        List<String> srlgs,
        long darkFibers) {
    /** One whose free channels the receiver may change. */
    public LinkAdvertisement copy() {
        return new LinkAdvertisement(
                neighbor, km, lit, sends, fibers, wavelengths, (BitSet) free.clone(), srlgs, darkFibers);
    }

    int bit(Hop hop) {
        return hop.fiber() * wavelengths + hop.wavelength();
    }
}
