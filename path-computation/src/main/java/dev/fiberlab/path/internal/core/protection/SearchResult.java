package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.List;

/** What a search came to. */
public sealed interface SearchResult {
    /** The backup is that of a connection which is set up with protection at the connection level. */
    record Found(List<RouteSegment> route, List<RouteSegment> backup) implements SearchResult {
        Found(List<RouteSegment> route) {
            this(route, List.of());
        }
    }

    record Blocked(BlockCause cause) implements SearchResult {}
}
