package dev.fiberlab.path.internal.core.pce;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.UndoScope;
import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Route;
import dev.fiberlab.path.internal.core.model.RouteSegment;
import dev.fiberlab.path.internal.core.multicast.TreeSearch;
import dev.fiberlab.path.internal.core.protection.SearchResult;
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
        state = database.view.currentLedger().state();
        search = new TreeSearch(state);
    }

    SearchResult find(PathRequest request, LegShape.Branch branch, UndoScope scope) {
        int root = request.subject().head();
        List<Hop> hops = state.freeReceivers(request.target()) == 0 ? List.of() : graft(request, branch);
        if (hops.isEmpty() && state.freeTransmitters(root) > 0 && state.freeReceivers(request.target()) > 0) {
            hops = search.trunk(
                    root,
                    request.target(),
                    branch.leaves().stream()
                            .filter(leaf -> leaf < state.nodeCount())
                            .toList());
        }
        if (!hops.isEmpty()) {
            return new SearchResult.Found(
                    Route.of(new RouteSegment(state.topology().lightpath(hops), RouteSegment.NEW)), Route.NONE);
        }
        scope.hideLightpaths(any -> true);
        scope.keepTransmittersOnlyAt(root);
        return new SearchResult.Blocked(new BlockDiagnosis(state).cause(root, request.target(), 1));
    }

    private List<Hop> graft(PathRequest request, LegShape.Branch branch) {

        for (List<List<Hop>> siblings : database.trees.byTransmitter(branch.tree())) {
            List<List<Hop>> usable = siblings.stream()
                    .filter(route -> route.stream().allMatch(hop -> isUsable(hop, request)))
                    .toList();
            List<Hop> hops = search.graft(request.subject().head(), usable, Set.of(request.target()));
            if (!hops.isEmpty()) {
                return hops;
            }
        }
        return List.of();
    }

    private boolean isUsable(Hop hop, PathRequest request) {
        return state.topology().has(hop)
                && state.isArcUp(state.topology().arc(hop))
                && !request.exclusions().contains(new Exclusion.FullLink(hop.link(), hop.from()));
    }
}
