package dev.fiberlab.path.internal.core.model;

import org.jspecify.annotations.Nullable;

/**
 * An optical cross-connect with a grooming fabric.
 *
 * @param transceivers the number of transmitters, and also of receivers, or {@link #UNLIMITED}
 * @param splitting whether one input can feed several outputs
 */
public record Node(String id, @Nullable Position position, Conversion conversion, int transceivers, boolean splitting) {
    public static final int UNLIMITED = Integer.MAX_VALUE;
}
