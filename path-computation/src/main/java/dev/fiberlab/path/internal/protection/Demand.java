package dev.fiberlab.path.internal.protection;

import dev.fiberlab.path.internal.network.Hop;
import dev.fiberlab.path.internal.network.NetworkState;
import java.util.List;

/** What a search is asked for: a connection, or the hops of one lightpath. */
public record Demand(int source, int target, int rate, Protection protection) {
    /** For one of its new lightpaths. */
    Demand along(NetworkState state, List<Hop> hops) {
        return new Demand(
                state.tail(hops.get(0).arc()),
                state.head(hops.get(hops.size() - 1).arc()),
                rate,
                protection);
    }
}
