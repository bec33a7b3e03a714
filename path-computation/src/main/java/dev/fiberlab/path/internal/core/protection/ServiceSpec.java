package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import java.util.List;

/** What a search is asked for: a connection, or the hops of one lightpath. */
public record ServiceSpec(int source, int target, int rate, Protection protection) {
    /** For one of its new lightpaths. */
    ServiceSpec along(NetworkState state, List<Hop> hops) {
        return new ServiceSpec(
                state.tail(hops.get(0).arc()),
                state.head(hops.get(hops.size() - 1).arc()),
                rate,
                protection);
    }
}
