package dev.fiberlab.path.internal.core.search;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.random.RandomGenerator;

/** A routing algorithm, built in or from a user's jar. */
public interface RoutingMethod {
    /** As users type it. */
    String id();

    /** Does the work that all searches of one topology can share. */
    SearchFactory prepare(Engine engine, Topology topology);

    default boolean usesPolicy() {
        return false;
    }

    default boolean usesK() {
        return false;
    }

    /** Whether pruning and regeneration can be turned off. */
    default boolean usesLimits() {
        return false;
    }

    /** Whether it can find backups and reroute single lightpaths. That takes a search that heeds the policy's weights. */
    default boolean canProtect() {
        return false;
    }

    /** Thread-safe. */
    interface SearchFactory {
        RouteSearch newSearch(NetworkState state, RandomGenerator random);
    }
}
