package dev.fiberlab.path.internal.core.pce;

/** Something that one request must do without, because signaling has failed on it (RFC 4920 s3.3). */
public sealed interface Exclusion {
    /** The link in both directions, and every lightpath over it. */
    record DeadLink(int link) implements Exclusion {}

    /** A bit for each of some fibers that arrive at a node, with every lightpath on them. */
    record DarkFibers(int link, int to, long fibers) implements Exclusion {}

    /** New lightpaths over one direction of a link. */
    record FullLink(int link, int from) implements Exclusion {}

    /** Every link of a node that cannot be signaled, and the lightpaths that start or end there. */
    record SilentNode(int node) implements Exclusion {}

    record Transmitters(int node) implements Exclusion {}

    record Receivers(int node) implements Exclusion {}

    record FailedLightpath(String name) implements Exclusion {}
}
