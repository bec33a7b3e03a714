package dev.fiberlab.path.internal.core.multicast;

/** The four networks of Saleh, "Design and Operation of Optical WDM Networks with Many-to-Many Traffic Grooming". */
public enum Architecture {
    /** NSOWDM: lightpaths of one link. */
    OPAQUE,
    /** NSTWDM: lightpaths of any length. */
    TRANSPARENT,
    /** SHWDM: lightpaths to a hub, and light-trees with coded streams back. */
    HUBBED,
    /** SAOWDM: a light-tree from each member. */
    ALL_OPTICAL
}
