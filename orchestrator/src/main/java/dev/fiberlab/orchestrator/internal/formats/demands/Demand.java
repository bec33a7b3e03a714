package dev.fiberlab.orchestrator.internal.formats.demands;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import org.jspecify.annotations.Nullable;

/**
 * A request for a one-way connection, between node indexes.
 *
 * @param protection as written and not yet checked, or null if the row gives none
 * @param recoveryLevel likewise
 * @param location the row, for later complaints about it
 */
public record Demand(
        int source,
        int target,
        int rate,
        @Nullable String protection,
        @Nullable String recoveryLevel,
        Location location) {}
