package dev.fiberlab.orchestrator.internal.formats.topology;

/** What A-B and B-A mean in a format that does not say whether its links have a direction. */
public enum OppositeLinks {
    /** They are the two directions of one link. */
    MERGE,
    /** They are two parallel links. */
    KEEP,
    /** As {@link #MERGE}, and an arc with no opposite gets one. */
    ADD
}
