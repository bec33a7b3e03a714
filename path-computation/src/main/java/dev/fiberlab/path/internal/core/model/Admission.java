package dev.fiberlab.path.internal.core.model;

/**
 * The rule by which bandwidth is admitted to a lightpath. The searches, the ledger and every planner go by it, for lit
 * lightpaths and for new ones.
 */
public final class Admission {
    private Admission() {}

    /**
     * The units that a request may still be given. It is below zero if more is taken than may be, as when backups have been
     * activated into too little room.
     *
     * @param takenUnits by traffic and by the reserve of shared backups
     */
    public static int room(int capacity, int takenUnits) {
        return capacity - takenUnits;
    }
}
