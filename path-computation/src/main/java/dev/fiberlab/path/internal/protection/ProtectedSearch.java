package dev.fiberlab.path.internal.protection;

import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.grooming.BlockCause;
import dev.fiberlab.path.internal.grooming.Route;
import dev.fiberlab.path.internal.grooming.RouteSearch;
import dev.fiberlab.path.internal.network.NetworkState;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds routes with any protection, in a network where all kinds mix. Leaves the state unchanged. Not thread-safe. */
public final class ProtectedSearch {
    private final NetworkState state;
    private final Reserves reserves;
    private final Engine engine;
    private final RandomGenerator random;
    private final RouteSearch plain;
    /** Made when it is first needed, since most networks protect nothing. */
    private @Nullable PairSearch pairs;

    public ProtectedSearch(NetworkState state, Reserves reserves, Engine engine, RandomGenerator random) {
        this.state = state;
        this.reserves = reserves;
        this.engine = engine;
        this.random = random;
        plain = engine.prepare(state.topology()).newSearch(state, random);
    }

    /** A route with all the backups that its protection calls for, or none. */
    public Outcome setUp(Demand demand) {
        if (!demand.protection().hasBackup()) {
            return workingPath(demand);
        }
        try (var trial = new Trial(state, reserves)) {
            hideOtherClasses(trial, demand);
            if (demand.protection().lightpathLevel()) {
                trial.hideLightpaths(reserves::lacksBackup);
            }
            return steered(search -> search.pair(demand));
        }
    }

    /** A working path for a connection that is down. At the lightpath level it is protected if it can be. */
    public Outcome restore(Demand demand) {
        Protection protection = demand.protection();
        return protection.lightpathLevel() && protection.hasBackup() && setUp(demand) instanceof Outcome.Found found
                ? found
                : workingPath(demand);
    }

    /** A route with no new backup. */
    public Outcome workingPath(Demand demand) {
        try (var trial = new Trial(state, reserves)) {
            hideOtherClasses(trial, demand);
            Route route = plain.route(demand.source(), demand.target(), demand.rate());
            return route == null
                    ? new Outcome.Blocked(plain.whyBlocked(demand.source(), demand.target(), demand.rate()))
                    : new Outcome.Found(Stretch.of(route));
        }
    }

    /** A route of one lightpath or, failing that, any. */
    public Outcome directPath(Demand demand) {
        try (var trial = new Trial(state, reserves)) {
            trial.keepOnlyDirect(demand);
            if (workingPath(demand) instanceof Outcome.Found found) {
                return found;
            }
        }
        return workingPath(demand);
    }

    /** A route of lightpaths that cross one link each. */
    public Outcome opaquePath(Demand demand) {
        try (var trial = new Trial(state, reserves)) {
            trial.hideLightpaths(handle -> state.hopCount(handle) > 1);
            Outcome unrestricted = workingPath(demand);
            IntStream.range(0, state.topology().arcLimit())
                    .filter(arc ->
                            state.freeTransmitters(state.tail(arc)) == 0 || state.freeReceivers(state.head(arc)) == 0)
                    .forEach(trial::takeDown);
            if (!(workingPath(demand) instanceof Outcome.Found found)) {
                return unrestricted instanceof Outcome.Blocked
                        ? unrestricted
                        : new Outcome.Blocked(BlockCause.NO_TRANSCEIVER_ON_ROUTE);
            }
            List<Stretch> pieces = found.route().stream()
                    .flatMap(stretch -> stretch.hops().stream()
                            .map(hop -> new Stretch(stretch.lightpath(), List.of(hop), List.of())))
                    .toList();
            long stops = IntStream.concat(
                            IntStream.of(demand.source()),
                            Stretch.hopsOf(pieces).stream().mapToInt(hop -> state.head(hop.arc())))
                    .distinct()
                    .count();
            return stops > pieces.size() ? new Outcome.Found(pieces) : new Outcome.Blocked(BlockCause.SEARCH_LIMIT);
        }
    }

    /** As the outcome's route, a backup for a path in use: a connection's or, at the lightpath level, a lightpath's. */
    public Outcome backup(Demand demand, BitSet workingRisks) {
        try (var trial = new Trial(state, reserves)) {
            hideOtherClasses(trial, demand);
            return steered(search -> search.backup(demand, workingRisks));
        }
    }

    /** Other hops for a lightpath that has its transceivers. */
    public Outcome hops(Demand lightpath) {
        return steered(search -> search.hops(lightpath));
    }

    private void hideOtherClasses(Trial trial, Demand demand) {
        if (demand.protection().lightpathLevel() || !reserves.allAreOrdinary()) {
            trial.hideLightpaths(handle -> !reserves.admits(handle, demand.protection()));
        }
    }

    private Outcome steered(Function<PairSearch, Outcome> question) {
        if (!engine.algorithm().canProtect()) {
            return new Outcome.Blocked(BlockCause.CANNOT_PROTECT);
        }
        if (pairs == null) {
            pairs = new PairSearch(state, reserves, engine, random);
        }
        return question.apply(pairs);
    }
}
