package dev.fiberlab.agent.internal.model.management;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.LspKey;
import dev.fiberlab.path.internal.core.model.Protection;
import org.jspecify.annotations.Nullable;

/**
 * What a head end says of a lightpath that recovers by itself.
 *
 * @param faLsp the identity by which it is advertised, whichever instance is in use
 * @param workingLsp null unless it is up
 * @param backupLsp null unless a backup is in place
 */
public record LightpathSnapshot(
        LspKey faLsp,
        Protection protection,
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
