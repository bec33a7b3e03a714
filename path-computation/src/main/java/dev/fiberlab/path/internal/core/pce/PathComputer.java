package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.protection.ProtectedSearch;
import dev.fiberlab.path.internal.core.protection.SearchResult;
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
    public PathReply compute(PathRequest query) {
        database.prepare(query);
        NetworkState state = database.view.state();
        if (Math.max(query.subject().head(), query.target()) >= state.nodeCount()) {
            return new PathReply.Blocked(BlockCause.NO_FIBER_ROUTE);
        }
        if (search == null || !state.equals(searched)) {
            searched = state;
            search = new ProtectedSearch(state, database.view.reserves(), engine, random);
        }
        SearchResult outcome;
        try (var trial = new UndoScope(state, database.view.reserves())) {
            new Restrictions(database, trial).apply(query);
            outcome = query.leg() instanceof LegShape.Branch branch
                    ? new BranchSearch(database).find(query, branch, trial)
                    : ask(search, query);
        }
        if (outcome instanceof SearchResult.Found found) {

            var answer = new PathReply.Found(name(query, found.route()), name(query, found.backup()));
            database.hold(query, answer);
            return answer;
        }
        return new PathReply.Blocked(((SearchResult.Blocked) outcome).cause());
    }

    private SearchResult ask(ProtectedSearch paths, PathRequest query) {
        ServiceSpec demand = query.demand();
        if (query.need() == PathRequest.Need.BACKUP) {
            return paths.backup(
                    demand, database.adverts.risksOf(demand, query.working().hops()));
        }
        if (query.subject().isLightpath()) {
            return paths.hops(demand);
        }
        if (query.leg() != LegShape.Chain.ANY) {
            return query.leg() == LegShape.Chain.OPAQUE ? paths.opaquePath(demand) : paths.directPath(demand);
        }
        return switch (query.need()) {
            case SETUP -> paths.setUp(demand);
            case RESTORATION -> paths.restore(demand);
            case BACKUP, HOME -> paths.workingPath(demand);
        };
    }

    private Route name(PathRequest query, Route route) {
        List<RouteSegment> named = new ArrayList<>();
        for (RouteSegment segment : route.segments()) {
            named.add(
                    segment.isNew()
                            ? new RouteSegment(newName(query), segment.lightpath())
                            : database.view
                                    .lightpath(segment.handle())
                                    .path(segment.lightpath().capacity()));
        }
        return new Route(named);
    }

    private String newName(PathRequest query) {
        if (query.leg() instanceof LegShape.Branch branch) {
            return branch.tree();
        }
        return query.subject().isLightpath() ? query.subject().id() : lightpathNames.get();
    }
}
