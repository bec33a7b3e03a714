package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.Ledger;
import dev.fiberlab.path.internal.core.ledger.UndoScope;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.search.BlockCause;
import dev.fiberlab.path.internal.core.search.Engine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The two-step search of Yao and Ramamurthy (TTD-RDJP): the best working path, and then the best backup for it. That
 * working path may be a trap, which leaves no backup though another would. So the search starts again without the risks
 * that stood in the way, and at last keeps clear of one route of a pair that is known to be disjoint.
 */
final class PairSearch {
    private static final int ATTEMPTS = 4;

    private final Ledger ledger;
    private final ConstrainedSearch search;
    private final BackupSearch backups;
    private final DisjointRoutes disjointRoutes;

    PairSearch(Ledger ledger, Engine engine, RandomGenerator random) {
        this.ledger = ledger;
        search = new ConstrainedSearch(ledger, engine, random);
        backups = new BackupSearch(ledger, search);
        disjointRoutes = new DisjointRoutes(ledger.state(), ledger.risks());
    }

    SearchResult pair(ServiceSpec demand) {
        boolean lightpathLevel = demand.protection().lightpathLevel();
        // No lightpath's backup gets round a node at which the connection is groomed.
        PathConstraints.Shape shape = lightpathLevel && demand.protection().diversity() == Diversity.NODE
                ? PathConstraints.Shape.DIRECT
                : PathConstraints.Shape.CHAIN;
        var avoided = new BitSet();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Route working = search.find(demand, PathConstraints.avoiding(shape, avoided));
            if (working == null && attempt == 0) {
                return new SearchResult.Blocked(search.whyBlocked(demand, shape));
            } else if (working == null) {
                break;
            }
            SearchResult found = protect(demand, working, avoided);
            if (found != null) {
                return found;
            }
        }
        return seeded(demand, lightpathLevel ? PathConstraints.Shape.DIRECT : PathConstraints.Shape.CHAIN);
    }

    private SearchResult seeded(ServiceSpec demand, PathConstraints.Shape shape) {
        DisjointRoutes.Verdict verdict = disjointRoutes.between(demand);
        for (BitSet keptClear : verdict.routeRisks()) {
            Route working = search.find(demand, PathConstraints.avoiding(shape, keptClear));
            SearchResult found = working == null ? null : protect(demand, working, null);
            if (found != null) {
                return found;
            }
        }
        return new SearchResult.Blocked(verdict.cause());
    }

    private @Nullable SearchResult protect(ServiceSpec demand, Route working, @Nullable BitSet conflicts) {
        try (var scope = ledger.mark()) {
            scope.take(working, demand.rate());
            if (demand.protection().lightpathLevel()) {
                return protectEach(demand, working, scope, conflicts);
            }
            BitSet risks = ledger.risks().along(demand, working.hops());
            Route backup = backups.find(demand, risks, conflicts);
            return backup == null ? null : new SearchResult.Found(working, backup);
        }
    }

    private @Nullable SearchResult protectEach(
            ServiceSpec demand, Route working, UndoScope scope, @Nullable BitSet conflicts) {
        List<RouteSegment> route = new ArrayList<>();
        for (RouteSegment segment : working.segments()) {
            if (!segment.isNew()) {
                route.add(segment);
                continue;
            }
            ServiceSpec lightpath = demand.along(segment.lightpath());
            BitSet risks = ledger.risks().along(lightpath, segment.hops());
            Route backup = backups.find(lightpath, risks, conflicts);
            if (backup == null) {
                return null;
            }
            scope.takeChannels(backup.hops(), demand.protection().shares() ? risks : null);
            route.add(segment.withBackup(backup.hops()));
        }
        return new SearchResult.Found(new Route(route));
    }

    SearchResult backup(ServiceSpec demand, BitSet workingRisks) {
        Route backup = backups.find(demand, workingRisks, null);
        if (backup != null) {
            return new SearchResult.Found(backup);
        }
        return new SearchResult.Blocked(
                disjointRoutes.canAvoid(demand, workingRisks)
                        ? BlockCause.NO_BACKUP_CAPACITY
                        : BlockCause.NO_DISJOINT_BACKUP);
    }

    SearchResult hops(ServiceSpec lightpath) {
        try (var scope = ledger.mark()) {
            scope.lendTransceivers(lightpath);
            Route found = search.find(lightpath, PathConstraints.avoiding(PathConstraints.Shape.HOPS, new BitSet()));
            return found == null
                    ? new SearchResult.Blocked(search.whyBlocked(lightpath, PathConstraints.Shape.HOPS))
                    : new SearchResult.Found(found);
        }
    }
}
