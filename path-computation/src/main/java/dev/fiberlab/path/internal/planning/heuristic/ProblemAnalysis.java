package dev.fiberlab.path.internal.planning.heuristic;

import dev.fiberlab.path.internal.core.ledger.NetworkState;
import dev.fiberlab.path.internal.core.ledger.Risks;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.protection.DisjointRoutes;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** What is known of a problem before any design: its failures, its distances, and the demands that nothing can carry. Thread-safe. */
public final class ProblemAnalysis {
    /** Why a demand is not carried. */
    public record Obstacle(String cause, String reason) {}

    private static final Obstacle NO_ROOM =
            new Obstacle("no_capacity", "the wavelengths and transceivers went to other demands");
    private static final Obstacle NO_ROOM_TO_SURVIVE = new Obstacle(
            "no_capacity", "no wavelengths and transceivers were found for it both before and after each failure");

    private final Problem problem;
    private final Failures failures;
    private final Graph<Integer, Integer> graph;
    private final Map<Integer, int[]> hopsByTarget = new ConcurrentHashMap<>();
    private final Map<ServiceSpec, List<BitSet>> pairs = new ConcurrentHashMap<>();
    private final Map<ServiceSpec, Optional<Obstacle>> obstacles = new ConcurrentHashMap<>();
    private final Map<Integer, ConnectivityAfter> cutOff = new ConcurrentHashMap<>();
    private final DisjointRoutes disjointRoutes;

    /** Who still reaches whom during one failure. */
    private record ConnectivityAfter(Graph<Integer, Integer> survivors, Map<Integer, Integer> strongComponents) {
        boolean joins(int source, int target) {
            return Objects.equals(strongComponents.get(source), strongComponents.get(target))
                    || BFSShortestPath.findPathBetween(survivors, source, target) != null;
        }
    }

    public ProblemAnalysis(Problem problem) {
        this.problem = problem;
        failures = new Failures(problem);
        Topology topology = problem.topology();
        graph = topology.toGraph();
        disjointRoutes = new DisjointRoutes(new NetworkState(topology), Risks.of(topology));
    }

    public Problem problem() {
        return problem;
    }

    public Failures failures() {
        return failures;
    }

    /** Its vertices are nodes and its edges arcs. Do not change it. */
    public Graph<Integer, Integer> graph() {
        return graph;
    }

    /** The fewest fibers from each node, or -1. Do not change the array. */
    public int[] hopsTo(int target) {
        return hopsByTarget.computeIfAbsent(target, unused -> {
            int[] hops = new int[graph.vertexSet().size()];
            Arrays.fill(hops, -1);
            var search = new BreadthFirstIterator<>(new EdgeReversedGraph<>(graph), target);
            search.forEachRemaining(node -> hops[node] = search.getDepth(node));
            return hops;
        });
    }

    /** For each route of a disjoint pair, the arcs that share a risk with it. A working path that keeps off them is no trap. */
    List<BitSet> arcsToAvoid(ServiceSpec demand) {
        return pairs.computeIfAbsent(demand.withRate(1), ends -> {
            synchronized (disjointRoutes) {
                return disjointRoutes.arcsAtRiskWithEach(ends);
            }
        });
    }

    /** What stands in its way even in an empty network. */
    public Optional<Obstacle> obstacle(ServiceSpec demand) {
        return obstacles.computeIfAbsent(demand.withRate(1), this::findObstacle);
    }

    public Obstacle whyNotCarried(ServiceSpec demand) {
        return obstacle(demand).orElseGet(() -> {
            if (demand.hasBackup() && arcsToAvoid(demand).isEmpty()) {
                return new Obstacle(
                        "no_disjoint_route", "no two routes were found that are as disjoint as the protection asks");
            }
            return demand.scheme() == Scheme.NONE ? NO_ROOM : NO_ROOM_TO_SURVIVE;
        });
    }

    private Optional<Obstacle> findObstacle(ServiceSpec demand) {
        int[] hops = hopsTo(demand.target());
        if (hops[demand.source()] < 0) {
            return Optional.of(new Obstacle("no_fiber_route", "no chain of links leads from the source to the target"));
        }
        var onRoute = new BitSet();
        for (int node = demand.source(); node != demand.target(); ) {
            int closer = hops[node] - 1;
            int arc = graph.outgoingEdgesOf(node).stream()
                    .filter(each -> hops[graph.getEdgeTarget(each)] == closer)
                    .findFirst()
                    .orElseThrow();
            onRoute.or(failures.of(arc));
            node = graph.getEdgeTarget(arc);
        }
        return failures.inOrder(failures.keepFor(demand, onRoute))
                .filter(failure -> failures.isAvoidable(demand, failure)
                        && !after(failure).joins(demand.source(), demand.target()))
                .map(failure ->
                        new Obstacle("single_point_of_failure", "every route must cross " + failures.describe(failure)))
                .findFirst()
                .or(() -> lackOfTransceivers(demand));
    }

    private Optional<Obstacle> lackOfTransceivers(ServiceSpec demand) {
        int needed = demand.scheme() == Scheme.NONE || (problem.lightpathLevel() && demand.hasBackup()) ? 1 : 2;
        return Stream.of(demand.source(), demand.target())
                .map(problem.topology().nodes()::get)
                .filter(node -> node.transceivers() < needed)
                .map(node -> new Obstacle(
                        "no_transceiver",
                        "it takes " + needed + " of the transceivers at " + node.id() + ", which has "
                                + node.transceivers()))
                .findFirst();
    }

    private ConnectivityAfter after(int failure) {
        return cutOff.computeIfAbsent(failure, unused -> {
            Graph<Integer, Integer> survivors = new MaskSubgraph<>(
                    graph, node -> false, arc -> failures.of(arc).get(failure));
            Map<Integer, Integer> components = new HashMap<>();
            for (Set<Integer> component : new GabowStrongConnectivityInspector<>(survivors).stronglyConnectedSets()) {
                int number = components.size();
                component.forEach(node -> components.put(node, number));
            }
            return new ConnectivityAfter(survivors, components);
        });
    }

    /** The indexes of the demands that are worth a try. */
    public List<Integer> feasibleDemands() {
        return IntStream.range(0, problem.demands().size())
                .filter(index -> obstacle(problem.demands().get(index)).isEmpty())
                .boxed()
                .toList();
    }

    /** No design carries more. */
    public long feasibleUnits() {
        return feasibleDemands().stream()
                .mapToLong(index -> problem.demands().get(index).rate())
                .sum();
    }
}
