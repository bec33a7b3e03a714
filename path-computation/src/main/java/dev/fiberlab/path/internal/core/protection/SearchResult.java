package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.search.BlockCause;

/** What a search came to. */
public sealed interface SearchResult {
    /** The backup is that of a connection which is set up with protection at the connection level. */
    record Found(Route route, Route backup) implements SearchResult {
        Found(Route route) {
            this(route, Route.NONE);
        }
    }

    record Blocked(BlockCause cause) implements SearchResult {}
}
