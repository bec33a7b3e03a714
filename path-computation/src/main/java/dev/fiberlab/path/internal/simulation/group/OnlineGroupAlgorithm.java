package dev.fiberlab.path.internal.simulation.group;

import dev.fiberlab.path.internal.core.multicast.Architecture;

/** The online algorithms of Saleh's thesis, chapter 6. */
public enum OnlineGroupAlgorithm {
    /** Lightpath cycles. */
    LCH(Architecture.TRANSPARENT),
    /** A multicast from each member, over lightpaths. */
    MH(Architecture.TRANSPARENT),
    /** A unicast for each pair of members. */
    UH(Architecture.TRANSPARENT),
    /** The hub is the member with the most transceivers in use. */
    HBH_MTU(Architecture.HUBBED),
    /** The hub is the member with the fewest transceivers in use. */
    HBH_LTU(Architecture.HUBBED),
    /** A light-tree from each member. */
    AOH(Architecture.ALL_OPTICAL);

    private final Architecture architecture;

    OnlineGroupAlgorithm(Architecture architecture) {
        this.architecture = architecture;
    }

    public Architecture architecture() {
        return architecture;
    }
}
