package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.LightTree;
import dev.fiberlab.path.internal.core.multicast.TreeSearch;
import dev.fiberlab.path.internal.core.protection.RouteSegment;
import dev.fiberlab.path.internal.core.protection.SearchResult;
import dev.fiberlab.path.internal.core.protection.UndoScope;
import dev.fiberlab.path.internal.core.search.BlockDiagnosis;
import dev.fiberlab.path.internal.core.search.Route;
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

    SearchResult find(Query query, Leg.Branch branch, UndoScope trial) {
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
            return new SearchResult.Found(List.of(new RouteSegment(Route.NEW, hops, List.of())), List.of());
        }
        trial.hideLightpaths(any -> true);
        trial.keepTransmittersOnlyAt(root);
        return new SearchResult.Blocked(new BlockDiagnosis(state).cause(root, query.target(), 1));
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
