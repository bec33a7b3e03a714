package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.protection.Scheme;

/** A demand to plan for, of at most one wavelength. {@link Scheme#RESTORE} asks for a stored routing for each cut. */
public record Requirement(int source, int target, int rate, Scheme scheme) {
    public boolean hasBackup() {
        return scheme.hasBackup();
    }
}
