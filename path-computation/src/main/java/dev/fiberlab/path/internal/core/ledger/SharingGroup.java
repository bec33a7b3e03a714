package dev.fiberlab.path.internal.core.ledger;

import java.util.BitSet;

/** With which others a {@link Reservation} shares its bandwidth. The sets of risks must not change afterward. */
public sealed interface SharingGroup {
    SharingGroup NONE = new Exclusive();

    /** A working path or a dedicated backup, which shares with nobody. */
    record Exclusive() implements SharingGroup {}

    /** A shared backup or a stored routing. It carries traffic only during these risks, so it shares with those of other risks. */
    record Standby(BitSet risks) implements SharingGroup {}

    /** A working path that is torn down during these risks, so that the routings for them may have its bandwidth (stub release). */
    record StubRelease(BitSet risks) implements SharingGroup {}
}
