package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.NetworkState;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.multicast.TreeSearch;
import dev.fiberlab.path.internal.core.protection.SearchResult;
import dev.fiberlab.path.internal.core.protection.UndoScope;
import dev.fiberlab.path.internal.core.search.BlockDiagnosis;
import java.util.List;
import java.util.Set;

/** Finds one branch of a light-tree: grafted onto the branches that stand or, failing that, from a transmitter of its own. */
final class BranchSearch {
    private final TrafficDatabase database;
    private final NetworkState state;
    private final TreeSearch search;

    BranchSearch(TrafficDatabase database) {
        this.database = database;
        state = database.view.state();
        search = new TreeSearch(state);
    }

    SearchResult find(PathRequest query, LegShape.Branch branch, UndoScope trial) {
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
            return new SearchResult.Found(
                    Route.of(new RouteSegment(state.topology().lightpath(hops), RouteSegment.NEW)), Route.NONE);
        }
        trial.hideLightpaths(any -> true);
        trial.keepTransmittersOnlyAt(root);
        return new SearchResult.Blocked(new BlockDiagnosis(state).cause(root, query.target(), 1));
    }

    private List<Hop> graft(PathRequest query, LegShape.Branch branch) {

        for (List<List<Hop>> siblings : database.trees.byTransmitter(branch.tree())) {
            List<List<Hop>> usable = siblings.stream()
                    .filter(route -> route.stream().allMatch(hop -> isUsable(hop, query)))
                    .toList();
            List<Hop> hops = search.graft(query.subject().head(), usable, Set.of(query.target()));
            if (!hops.isEmpty()) {
                return hops;
            }
        }
        return List.of();
    }

    private boolean isUsable(Hop hop, PathRequest query) {
        return state.topology().has(hop)
                && state.isArcUp(state.topology().arc(hop))
                && !query.exclusions().contains(new Exclusion.FullLink(hop.link(), hop.from()));
    }
}
