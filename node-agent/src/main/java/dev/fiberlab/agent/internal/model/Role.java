package dev.fiberlab.agent.internal.model;

/** What one instance of a path is for (the S and P bits of RFC 4872 s14.1). */
public enum Role {
    /** The tail end takes the traffic from it as soon as it is cross-connected. */
    WORKING,
    /** Carries a copy, to which the tail end turns by itself. */
    DEDICATED_BACKUP,
    /** Is reserved, and not cross-connected until it is activated. */
    SHARED_BACKUP,
    /** Carries a copy, to which the tail end turns when it is told to: make-before-break (RFC 3209 s2.5). */
    REPLACEMENT
}
