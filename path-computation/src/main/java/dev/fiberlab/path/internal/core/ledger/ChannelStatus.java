package dev.fiberlab.path.internal.core.ledger;

/** What is known of a channel from outside a {@link Ledger}'s own reservations. */
public enum ChannelStatus {
    USABLE,
    /** Flooding shows it as taken. If that is for shared backups, another may still join them. */
    TAKEN,
    /** Its fiber is dark. */
    DARK
}
