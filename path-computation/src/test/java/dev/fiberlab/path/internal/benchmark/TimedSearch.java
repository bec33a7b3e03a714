package dev.fiberlab.path.internal.benchmark;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.RouteBuffer;
import dev.fiberlab.path.internal.core.search.RouteSearch;
import dev.fiberlab.path.internal.core.search.RoutingMethod;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/** Keeps the time of each computation, with the diagnosis of a block. */
final class TimedSearch implements RouteSearch, RoutingMethod.SearchFactory {
    private final RoutingMethod.SearchFactory searches;
    private RouteSearch search;
    private LongStream.Builder nanos = LongStream.builder();
    private BlockCause cause;

    TimedSearch(RoutingMethod.SearchFactory searches) {
        this.searches = searches;
    }

    @Override
    public RouteSearch newSearch(NetworkState state, RandomGenerator random) {
        search = searches.newSearch(state, random);
        return this;
    }

    @Override
    public RouteBuffer route(int source, int target, int rate) {
        long startNanos = System.nanoTime();
        RouteBuffer route = search.route(source, target, rate);
        cause = route == null ? search.whyBlocked(source, target, rate) : null;
        nanos.add(System.nanoTime() - startNanos);
        return route;
    }

    @Override
    public BlockCause whyBlocked(int source, int target, int rate) {
        return cause;
    }

    /** The times since the last call, sorted. */
    long[] takeNanos() {
        long[] sorted = nanos.build().sorted().toArray();
        nanos = LongStream.builder();
        return sorted;
    }
}
