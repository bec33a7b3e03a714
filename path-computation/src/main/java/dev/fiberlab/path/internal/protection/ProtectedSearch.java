package dev.fiberlab.path.internal.protection;

import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.grooming.BlockCause;
import dev.fiberlab.path.internal.grooming.Route;
import dev.fiberlab.path.internal.grooming.RouteSearch;
import dev.fiberlab.path.internal.network.NetworkState;
import java.util.BitSet;
import java.util.function.Function;
import java.util.random.RandomGenerator;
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
