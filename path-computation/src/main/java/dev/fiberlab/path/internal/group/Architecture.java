package dev.fiberlab.path.internal.group;

/** The four networks of Saleh, "Many-to-Many Traffic Grooming in WDM Networks". */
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
