package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.protection.ProtectedSearch;
import dev.fiberlab.path.internal.core.protection.SearchResult;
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
    private @Nullable Ledger searched;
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
    public PathReply compute(PathRequest request) {
        database.prepare(request);
        Ledger ledger = database.view.currentLedger();
        if (Math.max(request.subject().head(), request.target())
                >= ledger.state().nodeCount()) {
            return new PathReply.Blocked(BlockCause.NO_FIBER_ROUTE);
        }
        if (search == null || !ledger.equals(searched)) {
            searched = ledger;
            search = new ProtectedSearch(ledger, engine, random);
        }
        SearchResult outcome;
        try (var scope = ledger.mark()) {
            new Restrictions(database, scope).apply(request);
            outcome = request.leg() instanceof LegShape.Branch branch
                    ? new BranchSearch(database).find(request, branch, scope)
                    : ask(search, request);
        }
        if (outcome instanceof SearchResult.Found found) {

            var reply = new PathReply.Found(name(request, found.route()), name(request, found.backup()));
            database.hold(request, reply);
            return reply;
        }
        return new PathReply.Blocked(((SearchResult.Blocked) outcome).cause());
    }

    private SearchResult ask(ProtectedSearch paths, PathRequest request) {
        ServiceSpec demand = request.demand();
        if (request.need() == PathRequest.Need.BACKUP) {
            return paths.backup(
                    demand,
                    database.adverts.risks.along(demand, request.working().hops()));
        }
        if (request.subject().isLightpath()) {
            return paths.hops(demand);
        }
        if (request.leg() != LegShape.Chain.ANY) {
            return request.leg() == LegShape.Chain.OPAQUE ? paths.opaquePath(demand) : paths.directPath(demand);
        }
        return switch (request.need()) {
            case SETUP -> paths.setUp(demand);
            case RESTORATION -> paths.restore(demand);
            case BACKUP, HOME -> paths.workingPath(demand);
        };
    }

    private Route name(PathRequest request, Route route) {
        List<RouteSegment> named = new ArrayList<>();
        for (RouteSegment segment : route.segments()) {
            named.add(
                    segment.isNew()
                            ? new RouteSegment(newName(request), segment.lightpath())
                            : ((KnownLightpath) database.view.ledger().lightpath(segment.handle())).path());
        }
        return new Route(named);
    }

    private String newName(PathRequest request) {
        if (request.leg() instanceof LegShape.Branch branch) {
            return branch.tree();
        }
        return request.subject().isLightpath() ? request.subject().id() : lightpathNames.get();
    }
}
