package dev.fiberlab.path.internal.pce;

/** A lightpath that the PCE has handed out, or has heard of from a report or from flooding. */
final class KnownLightpath {
    static final int ABSENT = -1;

    NamedLightpath path;
    /** The connections on it that the PCE counts, and their traffic. */
    int users;

    int load;
    /** The units that flooding shows as free, or {@link #ABSENT}. */
    int floodedFree = ABSENT;
    /** It has been up, so flooding may show its channels and transceivers as taken. */
    boolean wasLit;
    /** Its handle in the mirror's state, or {@link #ABSENT}. */
    int handle = ABSENT;

    KnownLightpath(NamedLightpath path) {
        this.path = path;
    }

    int free(int capacity) {
        return Math.min(capacity - load, floodedFree == ABSENT ? capacity : floodedFree);
    }
}
