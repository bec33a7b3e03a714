package dev.fiberlab.path.internal.protection;

import dev.fiberlab.path.internal.engine.Engine;
import dev.fiberlab.path.internal.grooming.BlockCause;
import dev.fiberlab.path.internal.network.Hop;
import dev.fiberlab.path.internal.network.NetworkState;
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

    private final NetworkState state;
    private final Reserves reserves;
    private final SteeredSearch search;
    private final BackupSearch backups;
    private final DisjointRoutes disjointRoutes;

    PairSearch(NetworkState state, Reserves reserves, Engine engine, RandomGenerator random) {
        this.state = state;
        this.reserves = reserves;
        search = new SteeredSearch(state, reserves, engine, random);
        backups = new BackupSearch(state, reserves, search);
        disjointRoutes = new DisjointRoutes(state, reserves.risks());
    }

    Outcome pair(Demand demand) {
        boolean lightpathLevel = demand.protection().lightpathLevel();
        // No lightpath's backup gets round a node at which the connection is groomed.
        Steer.Shape shape = lightpathLevel && demand.protection().diversity() == Diversity.NODE
                ? Steer.Shape.DIRECT
                : Steer.Shape.CHAIN;
        var avoided = new BitSet();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<Stretch> working = search.find(demand, Steer.avoiding(shape, avoided));
            if (working == null && attempt == 0) {
                return new Outcome.Blocked(search.whyBlocked(demand, shape));
            } else if (working == null) {
                break;
            }
            Outcome found = protect(demand, working, avoided);
            if (found != null) {
                return found;
            }
        }
        return seeded(demand, lightpathLevel ? Steer.Shape.DIRECT : Steer.Shape.CHAIN);
    }

    private Outcome seeded(Demand demand, Steer.Shape shape) {
        DisjointRoutes.Verdict verdict = disjointRoutes.between(demand);
        for (BitSet spared : verdict.routeRisks()) {
            List<Stretch> working = search.find(demand, Steer.avoiding(shape, spared));
            Outcome found = working == null ? null : protect(demand, working, null);
            if (found != null) {
                return found;
            }
        }
        return new Outcome.Blocked(verdict.cause());
    }

    private @Nullable Outcome protect(Demand demand, List<Stretch> working, @Nullable BitSet conflicts) {
        try (var trial = new Trial(state, reserves)) {
            trial.take(working, demand);
            if (demand.protection().lightpathLevel()) {
                return protectEach(demand, working, trial, conflicts);
            }
            BitSet risks = reserves.risks().along(state, demand, Stretch.hopsOf(working));
            List<Stretch> backup = backups.find(demand, risks, conflicts);
            return backup == null ? null : new Outcome.Found(working, backup);
        }
    }

    private @Nullable Outcome protectEach(
            Demand demand, List<Stretch> working, Trial trial, @Nullable BitSet conflicts) {
        List<Stretch> route = new ArrayList<>();
        for (Stretch stretch : working) {
            if (!stretch.isNew()) {
                route.add(stretch);
                continue;
            }
            Demand lightpath = demand.along(state, stretch.hops());
            BitSet risks = reserves.risks().along(state, lightpath, stretch.hops());
            List<Stretch> backup = backups.find(lightpath, risks, conflicts);
            if (backup == null) {
                return null;
            }
            for (Hop hop : backup.get(0).hops()) {
                trial.setChannelFree(hop.packed(), false);
                if (demand.protection().shares()) {
                    trial.setSharers(hop.packed(), reserves.sharersWith(hop.packed(), risks));
                }
            }
            route.add(Stretch.fresh(stretch.hops(), backup.get(0).hops()));
        }
        return new Outcome.Found(route);
    }

    Outcome backup(Demand demand, BitSet workingRisks) {
        List<Stretch> backup = backups.find(demand, workingRisks, null);
        if (backup != null) {
            return new Outcome.Found(backup);
        }
        return new Outcome.Blocked(
                disjointRoutes.canAvoid(demand, workingRisks)
                        ? BlockCause.NO_BACKUP_CAPACITY
                        : BlockCause.NO_DISJOINT_BACKUP);
    }

    Outcome hops(Demand lightpath) {
        try (var trial = new Trial(state, reserves)) {
            trial.lendTransceivers(lightpath);
            List<Stretch> found = search.find(lightpath, Steer.avoiding(Steer.Shape.HOPS, new BitSet()));
            return found == null
                    ? new Outcome.Blocked(search.whyBlocked(lightpath, Steer.Shape.HOPS))
                    : new Outcome.Found(found);
        }
    }
}
