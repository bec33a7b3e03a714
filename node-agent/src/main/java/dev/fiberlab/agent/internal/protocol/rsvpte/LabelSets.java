package dev.fiberlab.agent.internal.protocol.rsvpte;

import dev.fiberlab.agent.internal.dataplane.Port;
import dev.fiberlab.path.internal.core.model.Conversion;
import java.util.BitSet;

/** Narrows, widens and picks from sets of labels, as one node's converters allow (RFC 3473 s2.6). */
final class LabelSets {
    static final int NONE = -1;

    private LabelSets() {}

    /** Those of the labels on one port that light can be switched to, or from, any of the given ones on another. */
    static BitSet reachable(Port givenPort, BitSet given, Conversion conversion, Port port, BitSet labels) {
        var wavelengths = new BitSet();
        given.stream()
                .map(givenPort::wavelength)
                .forEach(wavelength -> wavelengths.set(
                        Math.max(0, wavelength - conversion.range()), wavelength + conversion.range() + 1));
        var result = new BitSet();
        labels.stream().filter(label -> wavelengths.get(port.wavelength(label))).forEach(result::set);
        return result;
    }

    /**
     * The preferred label if the set has it, else its wavelength on another fiber, else the highest wavelength. The PCE
     * hands wavelengths out from the bottom, so the top is the least likely to be promised to another path.
     */
    static int pick(Port port, BitSet labels, int preferred) {
        if (labels.get(preferred)) {
            return preferred;
        }
        int best = NONE;
        for (int label = labels.nextSetBit(0); label >= 0; label = labels.nextSetBit(label + 1)) {
            if (port.wavelength(label) == port.wavelength(preferred)) {
                return label;
            }
            if (best == NONE || port.wavelength(label) > port.wavelength(best)) {
                best = label;
            }
        }
        return best;
    }

    static BitSet of(int label) {
        var set = new BitSet();
        set.set(label);
        return set;
    }
}
