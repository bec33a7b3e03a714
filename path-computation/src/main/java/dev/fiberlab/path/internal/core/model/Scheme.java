package dev.fiberlab.path.internal.core.model;

/** What is done for a path whose light may fail. */
public enum Scheme {
    NONE,
    RESTORE,
    DEDICATED,
    SHARED;

    public boolean hasBackup() {
        return this == DEDICATED || this == SHARED;
    }
}
