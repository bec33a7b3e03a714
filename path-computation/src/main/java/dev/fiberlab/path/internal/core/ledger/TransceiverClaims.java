package dev.fiberlab.path.internal.core.ledger;

/** The transmitters, or the receivers, that lightpaths have taken at each node. */
final class TransceiverClaims {
    private final int[] unclaimed;
    private final int[] mostFree;
    private final int[] free;

    /** How often one has been claimed where none was free. */
    int conflicts;

    /** It keeps this array of a {@link NetworkState} up to date, in which all must still be free. */
    TransceiverClaims(int[] free) {
        this.free = free;
        unclaimed = free.clone();
        mostFree = free.clone();
    }

    /** With a sign of -1, gives one back. A PCE may hear of a lightpath before it knows its nodes. */
    void claim(int node, int sign) {
        if (node < free.length) {
            conflicts += sign > 0 && free[node] == 0 ? 1 : 0;
            unclaimed[node] -= sign;
            refresh(node);
        }
    }

    void setMostFree(int node, int count) {
        mostFree[node] = count;
        refresh(node);
    }

    private void refresh(int node) {
        free[node] = Math.max(0, Math.min(mostFree[node], unclaimed[node]));
    }
}
