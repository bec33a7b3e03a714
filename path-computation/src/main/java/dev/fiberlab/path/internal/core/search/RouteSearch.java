package dev.fiberlab.path.internal.core.search;

import org.jspecify.annotations.Nullable;

/** Finds routes in one network state. Each search reads the state as it is then, and leaves it unchanged. Not thread-safe. */
public interface RouteSearch {
    /** The route found, valid until the next search, or null if the request is blocked. */
    @Nullable
    RouteBuffer route(int source, int target, int rate);

    /** Why {@link #route} returned null for this request. The state must not have changed since. */
    BlockCause whyBlocked(int source, int target, int rate);

    /** Whether its answers may depend on lightpaths that have no room. If not, the state can be spared some of them. */
    default boolean needsFullLightpaths() {
        return true;
    }
}
