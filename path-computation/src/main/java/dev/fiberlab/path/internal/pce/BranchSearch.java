package dev.fiberlab.path.internal.pce;

import dev.fiberlab.path.internal.grooming.BlockDiagnosis;
import dev.fiberlab.path.internal.grooming.Route;
import dev.fiberlab.path.internal.network.Hop;
import dev.fiberlab.path.internal.network.NetworkState;
import dev.fiberlab.path.internal.network.Topology;
import dev.fiberlab.path.internal.protection.Outcome;
import dev.fiberlab.path.internal.protection.Stretch;
import dev.fiberlab.path.internal.protection.Trial;
import dev.fiberlab.path.internal.tree.LightTree;
import dev.fiberlab.path.internal.tree.TreeSearch;
import java.util.List;
import java.util.Set;

/** Finds one branch of a light-tree: grafted onto the branches that stand or, failing that, from a transmitter of its own. */
final class BranchSearch {
    private final TrafficDatabase database;
    private final NetworkState state;
    private final TreeSearch search;

    BranchSearch(TrafficDatabase database) {
        this.database = database;
        state = database.mirror.state();
        search = new TreeSearch(state);
    }

    Outcome find(Query query, Leg.Branch branch, Trial trial) {
        int root = query.subject().head();
        List<Hop> hops = state.freeReceivers(query.target()) == 0 ? List.of() : graft(query, branch);
        if (hops.isEmpty() && state.freeTransmitters(root) > 0 && state.freeReceivers(query.target()) > 0) {
            hops = search.trunk(
                    root,
                    query.target(),
                    branch.leaves().stream()
                            .filter(leaf -> leaf < state.nodeCount())
                            .toList());
        }
        if (!hops.isEmpty()) {
            return new Outcome.Found(List.of(new Stretch(Route.NEW, hops, List.of())), List.of());
        }
        trial.hideLightpaths(any -> true);
        trial.keepTransmittersOnlyAt(root);
        return new Outcome.Blocked(new BlockDiagnosis(state).cause(root, query.target(), 1));
    }

    private List<Hop> graft(Query query, Leg.Branch branch) {
        Topology topology = state.topology();
        for (List<List<FiberHop>> siblings : database.trees.byTransmitter(branch.tree())) {
            List<List<Hop>> usable = siblings.stream()
                    .filter(route -> route.stream().allMatch(hop -> isUsable(hop, query)))
                    .map(route -> route.stream().map(hop -> hop.in(topology)).toList())
                    .toList();
            List<Hop> hops = search.graft(new LightTree(query.subject().head(), usable), Set.of(query.target()));
            if (!hops.isEmpty()) {
                return hops;
            }
        }
        return List.of();
    }

    private boolean isUsable(FiberHop hop, Query query) {
        return hop.isIn(state.topology())
                && state.isArcUp(hop.in(state.topology()).arc())
                && !query.exclusions().contains(new Exclusion.FullLink(hop.link(), hop.from()));
    }
}
