package dev.fiberlab.agent.internal.model.management;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.LspKey;
import org.jspecify.annotations.Nullable;

/**
 * What a head end says of one of its connections.
 *
 * @param workingLsp null unless it is up
 * @param backupLsp null unless a backup is in place
 */
public record ConnectionSnapshot(
        ConnectionOrder order,
        @Nullable LspKey workingLsp,
        @Nullable LspKey backupLsp) {
    public boolean isUp() {
        return workingLsp != null;
    }

    /** Only for one that is up. */
    public LspKey working() {
        return requireNonNull(workingLsp);
    }

    public boolean hasBackup() {
        return backupLsp != null;
    }

    /** Only for one that has one. */
    public LspKey backup() {
        return requireNonNull(backupLsp);
    }
}
