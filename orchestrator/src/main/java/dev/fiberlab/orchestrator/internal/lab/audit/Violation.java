package dev.fiberlab.orchestrator.internal.lab.audit;

/** One thing that is wrong with a network. The message names nodes, links and connections as the user does. */
public record Violation(Kind kind, String message) {
    /** Those from {@code ORPHANED_RESOURCE} on are looked for only in a quiet network. */
    public enum Kind {
        WAVELENGTH_CLASH,
        TRANSCEIVER_CLASH,
        NO_SUCH_RESOURCE,
        IMPOSSIBLE_CONVERSION,
        IMPOSSIBLE_SPLIT,
        OVERFULL_LIGHTPATH,
        NO_LIGHT,
        MISCONNECTION,
        ORPHANED_RESOURCE,
        WRONG_DARK_LINKS,
        WRONG_DATABASE,
        WRONG_SELECTION,
        BROKEN_BACKUP,
        SHARED_RISK,
        OVERBOOKED_BACKUP,
        WRONG_PROTECTION,
        BROKEN_GROUP
    }
}
