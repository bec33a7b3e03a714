package dev.fiberlab.path.internal.core.model;

import java.util.Arrays;
import java.util.List;

/** A {@link Hop} in a long, for the hot path. It names its arc by the number that one {@link Topology} gives it. */
public final class PackedHop {
    private static final int SLOT_BITS = Integer.numberOfTrailingZeros(Link.MAX_WAVELENGTHS);
    private static final int ARC_SHIFT = SLOT_BITS + Integer.numberOfTrailingZeros(Link.MAX_FIBERS);
    private static final int EXTRA_SLOTS_SHIFT = ARC_SHIFT + Integer.SIZE;

    private PackedHop() {}

    /** Of one slot. */
    public static long of(int arc, int fiber, int wavelength) {
        return ((long) arc << ARC_SHIFT) | ((long) fiber << SLOT_BITS) | wavelength;
    }

    public static long of(Topology topology, Hop hop) {
        return of(topology.arc(hop), hop.fiber(), hop.wavelength())
                | (hop.slots().count() - 1L) << EXTRA_SLOTS_SHIFT;
    }

    public static long[] of(Topology topology, List<Hop> hops) {
        long[] packed = new long[hops.size()];
        Arrays.setAll(packed, i -> of(topology, hops.get(i)));
        return packed;
    }

    /** Leaves out those that the topology lacks. */
    public static long[] ofExisting(Topology topology, List<Hop> hops) {
        long[] packed = new long[hops.size()];
        int count = 0;
        for (Hop hop : hops) {
            if (topology.has(hop)) {
                packed[count++] = of(topology, hop);
            }
        }
        return count == packed.length ? packed : Arrays.copyOf(packed, count);
    }

    /** One slot of a hop, counted from its lowest. */
    public static long slot(long hop, int index) {
        return (hop & ((1L << EXTRA_SLOTS_SHIFT) - 1)) + index;
    }

    public static List<Hop> unpack(Topology topology, long[] packed, int from, int count) {
        Hop[] hops = new Hop[count];
        for (int i = 0; i < count; i++) {
            long hop = packed[from + i];
            hops[i] = topology.hop(arc(hop), fiber(hop), new SlotRange(wavelength(hop), slotCount(hop)));
        }
        return List.of(hops);
    }

    public static int arc(long hop) {
        return (int) (hop >>> ARC_SHIFT);
    }

    public static int fiber(long hop) {
        return (int) (hop >>> SLOT_BITS) & (Link.MAX_FIBERS - 1);
    }

    /** The lowest of its slots. */
    public static int wavelength(long hop) {
        return (int) hop & (Link.MAX_WAVELENGTHS - 1);
    }

    public static int slotCount(long hop) {
        return (int) (hop >>> EXTRA_SLOTS_SHIFT) + 1;
    }
}
