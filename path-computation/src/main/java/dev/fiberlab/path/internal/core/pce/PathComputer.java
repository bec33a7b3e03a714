package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.protection.ProtectedSearch;
import dev.fiberlab.path.internal.core.protection.RouteSegment;
import dev.fiberlab.path.internal.core.protection.SearchResult;
import dev.fiberlab.path.internal.core.protection.ServiceSpec;
import dev.fiberlab.path.internal.core.protection.UndoScope;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Answers requests from what a {@link TrafficDatabase} knows, and holds each answer there. Not thread-safe. */
public final class PathComputer {
    private final TrafficDatabase database;
    private final Engine engine;
    private final RandomGenerator random;
    private final Supplier<String> lightpathNames;
    private @Nullable NetworkState searched;
    private @Nullable ProtectedSearch search;

    /** The supplier must never repeat a name. */
    public PathComputer(
            TrafficDatabase database, Engine engine, RandomGenerator random, Supplier<String> lightpathNames) {
        this.database = database;
        this.engine = engine;
        this.random = random;
        this.lightpathNames = lightpathNames;
    }

    /** Whatever the subject had before, apart from a path in use, is released first, so that it never stands in its own way. */
    public Answer compute(Query query) {
        database.prepare(query);
        NetworkState state = database.mirror.state();
        if (Math.max(query.subject().head(), query.target()) >= state.nodeCount()) {
            return new Answer.Blocked(BlockCause.NO_FIBER_ROUTE);
        }
        if (search == null || !state.equals(searched)) {
            searched = state;
            search = new ProtectedSearch(state, database.mirror.reserves(), engine, random);
        }
        SearchResult outcome;
        try (var trial = new UndoScope(state, database.mirror.reserves())) {
            new Restrictions(database, trial).apply(query);
            outcome = query.leg() instanceof Leg.Branch branch
                    ? new BranchSearch(database).find(query, branch, trial)
                    : ask(search, query);
        }
        if (outcome instanceof SearchResult.Found found) {
            Topology topology = state.topology();
            var answer = new Answer.Found(name(topology, query, found.route()), name(topology, query, found.backup()));
            database.hold(query, answer);
            return answer;
        }
        return new Answer.Blocked(((SearchResult.Blocked) outcome).cause());
    }

    private SearchResult ask(ProtectedSearch paths, Query query) {
        ServiceSpec demand = query.demand();
        if (query.need() == Query.Need.BACKUP) {
            return paths.backup(demand, database.adverts.risksOf(demand, NamedLightpath.hopsOf(query.working())));
        }
        if (query.subject().isLightpath()) {
            return paths.hops(demand);
        }
        if (query.leg() != Leg.Chain.ANY) {
            return query.leg() == Leg.Chain.OPAQUE ? paths.opaquePath(demand) : paths.directPath(demand);
        }
        return switch (query.need()) {
            case SETUP -> paths.setUp(demand);
            case RESTORATION -> paths.restore(demand);
            case BACKUP, HOME -> paths.workingPath(demand);
        };
    }

    private List<NamedLightpath> name(Topology topology, Query query, List<RouteSegment> chain) {
        List<NamedLightpath> named = new ArrayList<>();
        for (RouteSegment stretch : chain) {
            named.add(
                    stretch.isNew()
                            ? new NamedLightpath(
                                    newName(query), hops(topology, stretch.hops()), hops(topology, stretch.backup()))
                            : database.mirror.lightpath(stretch.lightpath()).path());
        }
        return named;
    }

    private String newName(Query query) {
        if (query.leg() instanceof Leg.Branch branch) {
            return branch.tree();
        }
        return query.subject().isLightpath() ? query.subject().id() : lightpathNames.get();
    }

    private static List<FiberHop> hops(Topology topology, List<Hop> hops) {
        return hops.stream().map(hop -> FiberHop.of(topology, hop)).toList();
    }
}
