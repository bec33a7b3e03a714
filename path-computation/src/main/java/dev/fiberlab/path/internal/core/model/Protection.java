package dev.fiberlab.path.internal.core.model;

import org.jspecify.annotations.Nullable;

/**
 * How a connection survives a failure.
 *
 * @param lightpathLevel whether each of its lightpaths recovers by itself; never with {@link Scheme#NONE}
 */
public record Protection(Scheme scheme, boolean lightpathLevel, Diversity diversity) {
    public static final Protection NONE = of(Scheme.NONE);

    /** At the connection level, and disjoint by SRLG. */
    public static Protection of(Scheme scheme) {
        return new Protection(scheme, false, Diversity.SRLG);
    }

    public Protection {
        lightpathLevel = lightpathLevel && scheme != Scheme.NONE;
    }

    public boolean hasBackup() {
        return scheme.hasBackup();
    }

    public boolean shares() {
        return scheme == Scheme.SHARED;
    }

    /** Whether it needs nothing but one chain of ordinary lightpaths, which every algorithm can find. */
    public boolean isPlain() {
        return !hasBackup() && !lightpathLevel;
    }

    /** How the lightpaths that it rides recover, or null if they are ordinary ones. */
    public @Nullable Protection ofLightpaths() {
        return lightpathLevel ? this : null;
    }
}
