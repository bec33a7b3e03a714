package dev.fiberlab.path.internal.core.protection;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Diversity;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.search.BlockCause;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BhandariKDisjointShortestPaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jspecify.annotations.Nullable;

/**
 * Looks for two disjoint routes over the arcs that are up, whatever is free on them. Bhandari's algorithm settles this
 * for links and nodes. With SRLGs it is NP-complete, so a bounded search then denies each risk that two routes have in
 * common first to one of them and then to the other.
 */
public final class DisjointRoutes {
    private static final int MAX_BRANCHES = 500;

    /**
     * What is known of two nodes.
     *
     * @param routeRisks of each route of a pair, or none
     * @param cause of a request between them that finds no backup
     */
    record Verdict(List<BitSet> routeRisks, BlockCause cause) {}

    private record Question(int source, int target, Diversity diversity) {}

    private final NetworkState state;
    private final Risks risks;
    private final Map<Question, Verdict> verdicts = new HashMap<>();
    private final BitSet arcsUp = new BitSet();
    private final Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
    private int branchesLeft;

    public DisjointRoutes(NetworkState state, Risks risks) {
        this.state = state;
        this.risks = risks;
        IntStream.range(0, state.nodeCount()).forEach(graph::addVertex);
    }

    Verdict between(ServiceSpec demand) {
        update();
        return verdicts.computeIfAbsent(
                new Question(
                        demand.source(), demand.target(), demand.protection().diversity()),
                unused -> decide(demand));
    }

    /** For each route of a disjoint pair, the arcs that share a risk with it. Empty if no pair was found. */
    public List<BitSet> arcsAtRiskWithEach(ServiceSpec demand) {
        return between(demand).routeRisks().stream()
                .map(route -> arcsUp.stream()
                        .filter(arc -> risks.threaten(route, state, arc))
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
    }

    boolean canAvoid(ServiceSpec demand, BitSet avoided) {
        update();
        return route(demand, avoided, new BitSet()) != null;
    }

    private void update() {
        for (int arc = 0; arc < state.topology().arcLimit(); arc++) {
            if (state.isArcUp(arc) != arcsUp.get(arc)) {
                arcsUp.flip(arc);
                verdicts.clear();
                if (!graph.removeEdge(arc)) {
                    graph.addEdge(state.tail(arc), state.head(arc), arc);
                }
            }
        }
    }

    private Verdict decide(ServiceSpec demand) {
        branchesLeft = MAX_BRANCHES;
        List<BitSet> pair = ignoringSrlgs(demand);
        if (pair.size() == 2 && pair.get(0).intersects(pair.get(1))) {
            pair = branch(demand, new BitSet(), new BitSet());
        }
        if (pair.size() == 2) {
            return new Verdict(pair, BlockCause.NO_BACKUP_CAPACITY);
        }
        return new Verdict(List.of(), branchesLeft < 0 ? BlockCause.SEARCH_LIMIT : BlockCause.NO_DISJOINT_ROUTE);
    }

    /** JGraphT wants a simple graph, so each arc is a vertex. A node that only one route may pass is an edge. */
    private List<BitSet> ignoringSrlgs(ServiceSpec demand) {
        int exit = demand.protection().diversity() == Diversity.NODE ? state.nodeCount() : 0;
        int firstArc = exit + state.nodeCount();
        Graph<Integer, DefaultEdge> split = new SimpleDirectedGraph<>(DefaultEdge.class);
        IntStream.range(0, firstArc).forEach(split::addVertex);
        IntStream.range(0, exit).forEach(node -> split.addEdge(node, exit + node));
        arcsUp.stream().filter(arc -> state.tail(arc) != state.head(arc)).forEach(arc -> {
            split.addVertex(firstArc + arc);
            split.addEdge(exit + state.tail(arc), firstArc + arc);
            split.addEdge(firstArc + arc, state.head(arc));
        });
        return new BhandariKDisjointShortestPaths<>(split)
                .getPaths(exit + demand.source(), demand.target(), 2).stream()
                        .map(path -> risksOf(
                                demand,
                                path.getVertexList().stream()
                                        .filter(vertex -> vertex >= firstArc)
                                        .map(vertex -> vertex - firstArc)
                                        .toList()))
                        .toList();
    }

    private List<BitSet> branch(ServiceSpec demand, BitSet deniedFirst, BitSet deniedSecond) {
        BitSet first = --branchesLeft < 0 ? null : route(demand, deniedFirst, new BitSet());
        BitSet second = first == null ? null : route(demand, deniedSecond, first);
        if (first == null || second == null) {
            return List.of();
        }
        int[] common = first.stream().filter(second::get).toArray();
        if (common.length == 0) {
            return List.of(first, second);
        }
        // An SRLG rules out more than a link does.
        int risk = Arrays.stream(common).filter(Risks::isSrlg).findFirst().orElse(common[0]);
        List<BitSet> pair = branch(demand, with(deniedFirst, risk), deniedSecond);
        return pair.isEmpty() && !deniedFirst.equals(deniedSecond)
                ? branch(demand, deniedFirst, with(deniedSecond, risk))
                : pair;
    }

    private static BitSet with(BitSet denied, int risk) {
        var more = (BitSet) denied.clone();
        more.set(risk);
        return more;
    }

    /** The risks of a route that has none of the denied ones, and as few arcs with unwanted ones as can be. */
    private @Nullable BitSet route(ServiceSpec demand, BitSet denied, BitSet unwanted) {
        GraphPath<Integer, Integer> path = DijkstraShortestPath.findPathBetween(
                new AsWeightedGraph<>(
                        new MaskSubgraph<>(graph, node -> false, arc -> risks.threaten(denied, state, arc)),
                        arc -> risks.threaten(unwanted, state, arc) ? state.nodeCount() : 1.0,
                        false,
                        false),
                demand.source(),
                demand.target());
        return path == null ? null : risksOf(demand, path.getEdgeList());
    }

    private BitSet risksOf(ServiceSpec demand, List<Integer> arcs) {
        var found = new BitSet();
        arcs.forEach(arc -> risks.addAvoidable(found, state, demand, arc));
        return found;
    }
}
