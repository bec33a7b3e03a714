package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.UndoScope;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import dev.fiberlab.path.internal.core.search.RouteBuffer;
import dev.fiberlab.path.internal.core.search.RouteSearch;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds routes with any protection, in a network where all kinds mix. Leaves the state unchanged. Not thread-safe. */
public final class ProtectedSearch {
    private final NetworkState state;
    private final Ledger ledger;
    private final Engine engine;
    private final RandomGenerator random;
    private final RouteSearch plain;
    /** Made when it is first needed, since most networks protect nothing. */
    private @Nullable PairSearch pairs;

    public ProtectedSearch(Ledger ledger, Engine engine, RandomGenerator random) {
        this.ledger = ledger;
        state = ledger.state();
        this.engine = engine;
        this.random = random;
        plain = engine.prepare(state.topology()).newSearch(state, random);
    }

    /** A route with all the backups that its protection calls for, or none. */
    public SearchResult setUp(ServiceSpec demand) {
        if (!demand.protection().hasBackup()) {
            return workingPath(demand);
        }
        try (var scope = ledger.mark()) {
            hideOtherClasses(scope, demand);
            if (demand.protection().lightpathLevel()) {
                scope.hideLightpaths(ledger::lacksBackup);
            }
            return constrained(search -> search.pair(demand));
        }
    }

    /** A working path for a connection that is down. At the lightpath level it is protected if it can be. */
    public SearchResult restore(ServiceSpec demand) {
        Protection protection = demand.protection();
        return protection.lightpathLevel()
                        && protection.hasBackup()
                        && setUp(demand) instanceof SearchResult.Found found
                ? found
                : workingPath(demand);
    }

    /** A route with no new backup. */
    public SearchResult workingPath(ServiceSpec demand) {
        try (var scope = ledger.mark()) {
            hideOtherClasses(scope, demand);
            RouteBuffer route = plain.route(demand.source(), demand.target(), demand.rate());
            return route == null
                    ? new SearchResult.Blocked(plain.whyBlocked(demand.source(), demand.target(), demand.rate()))
                    : new SearchResult.Found(route.toRoute());
        }
    }

    /** A route of one lightpath or, failing that, any. */
    public SearchResult directPath(ServiceSpec demand) {
        try (var scope = ledger.mark()) {
            scope.keepOnlyDirect(demand);
            if (workingPath(demand) instanceof SearchResult.Found found) {
                return found;
            }
        }
        return workingPath(demand);
    }

    /** A route of lightpaths that cross one link each. */
    public SearchResult opaquePath(ServiceSpec demand) {
        try (var scope = ledger.mark()) {
            scope.hideLightpaths(handle -> state.hopCount(handle) > 1);
            SearchResult unrestricted = workingPath(demand);
            IntStream.range(0, state.topology().arcLimit())
                    .filter(arc ->
                            state.freeTransmitters(state.tail(arc)) == 0 || state.freeReceivers(state.head(arc)) == 0)
                    .forEach(scope::takeDown);
            if (!(workingPath(demand) instanceof SearchResult.Found found)) {
                return unrestricted instanceof SearchResult.Blocked
                        ? unrestricted
                        : new SearchResult.Blocked(BlockCause.NO_TRANSCEIVER_ON_ROUTE);
            }
            Route pieces = new Route(found.route().segments().stream()
                    .flatMap(segment -> segment.hops().stream().map(hop -> segment.withHops(List.of(hop))))
                    .toList());
            long stops = IntStream.concat(
                            IntStream.of(demand.source()),
                            pieces.hops().stream().mapToInt(Hop::to))
                    .distinct()
                    .count();
            return stops > pieces.size()
                    ? new SearchResult.Found(pieces)
                    : new SearchResult.Blocked(BlockCause.SEARCH_LIMIT);
        }
    }

    /** As the outcome's route, a backup for a path in use: a connection's or, at the lightpath level, a lightpath's. */
    public SearchResult backup(ServiceSpec demand, BitSet workingRisks) {
        try (var scope = ledger.mark()) {
            hideOtherClasses(scope, demand);
            return constrained(search -> search.backup(demand, workingRisks));
        }
    }

    /** Other hops for a lightpath that has its transceivers. */
    public SearchResult hops(ServiceSpec lightpath) {
        return constrained(search -> search.hops(lightpath));
    }

    private void hideOtherClasses(UndoScope scope, ServiceSpec demand) {
        if (demand.protection().lightpathLevel() || ledger.hasSelfRecoveringLightpaths()) {
            Protection wanted = demand.protection().ofLightpaths();
            scope.hideLightpaths(
                    handle -> !Objects.equals(ledger.lightpath(handle).recovery(), wanted));
        }
    }

    private SearchResult constrained(Function<PairSearch, SearchResult> question) {
        if (!engine.algorithm().canProtect()) {
            return new SearchResult.Blocked(BlockCause.CANNOT_PROTECT);
        }
        if (pairs == null) {
            pairs = new PairSearch(ledger, engine, random);
        }
        return question.apply(pairs);
    }
}
