package dev.fiberlab.agent.internal.protocol.controlnet;

/**
 * Keeps a speaker from passing on the copies that a noisy channel makes. Each channel would copy them again, so that one
 * datagram on a long way, or in a passing loop, would become millions.
 */
final class DuplicateFilter {
    private static final int PLACE_BITS = 12;
    private static final int HOP_BITS = 17;

    private long[] seen = new long[0];

    /** A datagram that comes round again has fewer hops left, and is no copy. */
    boolean isCopy(Datagram datagram) {
        if (seen.length == 0) {
            seen = new long[1 << PLACE_BITS];
        }
        long identity = ((long) datagram.source() << HOP_BITS ^ datagram.hopLimit()) << Integer.SIZE
                | Integer.toUnsignedLong(datagram.serial());
        int place = (int) ((identity * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - PLACE_BITS));
        boolean copy = seen[place] == identity;
        seen[place] = identity;
        return copy;
    }
}
