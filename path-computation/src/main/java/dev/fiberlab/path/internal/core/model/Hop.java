package dev.fiberlab.path.internal.core.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One wavelength of one fiber, in the direction of a {@link Topology} arc. Fibers and wavelengths count from 0. The hot
 * path keeps a hop <em>packed</em> in a long.
 */
public record Hop(int arc, int fiber, int wavelength) {
    private static final int WAVELENGTH_BITS = Integer.numberOfTrailingZeros(Link.MAX_WAVELENGTHS);
    private static final int LABEL_BITS = WAVELENGTH_BITS + Integer.numberOfTrailingZeros(Link.MAX_FIBERS);

    public static long pack(int arc, int fiber, int wavelength) {
        return ((long) arc << LABEL_BITS) | ((long) fiber << WAVELENGTH_BITS) | wavelength;
    }

    public long packed() {
        return pack(arc, fiber, wavelength);
    }

    public static int arcOf(long packed) {
        return (int) (packed >>> LABEL_BITS);
    }

    public static int fiberOf(long packed) {
        return (int) (packed >>> WAVELENGTH_BITS) & (Link.MAX_FIBERS - 1);
    }

    public static int wavelengthOf(long packed) {
        return (int) packed & (Link.MAX_WAVELENGTHS - 1);
    }

    public static List<Hop> unpack(long[] packed, int from, int count) {
        return Arrays.stream(packed, from, from + count)
                .mapToObj(hop -> new Hop(arcOf(hop), fiberOf(hop), wavelengthOf(hop)))
                .toList();
    }

    /** The most of these channels that lie on one fiber. */
    public static int mostOnOneFiber(Stream<Hop> channels) {
        Map<Long, Integer> byFiber = new HashMap<>();
        channels.forEach(hop -> byFiber.merge(pack(hop.arc, hop.fiber, 0), 1, Integer::sum));
        return byFiber.values().stream().max(Integer::compare).orElse(0);
    }

    /** The width of the narrowest band, from wavelength 0 on, that holds these channels. */
    public static int span(Stream<Hop> channels) {
        return channels.mapToInt(hop -> hop.wavelength + 1).max().orElse(0);
    }
}
