package dev.fiberlab.path.internal.planning.ilp;

import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Scheme;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.planning.heuristic.ProblemAnalysis;
import dev.fiberlab.path.internal.planning.problem.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;

/**
 * The lightpaths that a model may light: some routes, each as often as it could be of use.
 *
 * @param copies by the arcs of a route
 * @param restriction what is left out, or empty if some best design is sure to be among them
 */
record Candidates(Map<List<Integer>, Integer> copies, String restriction) {

    /** The widest choice for which the model stays small enough, if there is one. */
    static Optional<Candidates> widest(ProblemAnalysis analysis, Plan start, boolean countsLightpaths) {
        long perLightpath = analysis.feasibleDemands().stream()
                .mapToLong(
                        index -> switch (analysis.problem().demands().get(index).scheme()) {
                            case NONE -> 1;
                            case DEDICATED -> 2;
                            case SHARED, RESTORE -> 2 + analysis.failures().count();
                        })
                .sum();
        long most = Solver.MOST_VARIABLES / Math.max(1, perLightpath);
        List<List<Integer>> inUse = start.lightpaths().stream()
                .map(lightpath -> lightpath.hops().stream()
                        .map(analysis.problem().topology()::arc)
                        .toList())
                .toList();
        List<List<Integer>> links =
                analysis.graph().edgeSet().stream().map(List::of).toList();
        Stream<Supplier<Candidates>> choices = Stream.of(
                // Any lightpath can be split at every node with no loss, unless that is what runs out or what counts.
                () -> of(
                        analysis,
                        !countsLightpaths && hasTransceiversForEveryChannel(analysis)
                                ? links
                                : routes(analysis, Integer.MAX_VALUE, most),
                        List.of(),
                        ""),
                () -> of(
                        analysis,
                        routes(analysis, 1, most),
                        inUse,
                        "lightpaths at most one link longer than need be, and those of the heuristic"),
                () -> of(
                        analysis,
                        routes(analysis, 0, most),
                        inUse,
                        "lightpaths on routes of the fewest links, and those of the heuristic"),
                () -> of(analysis, links, inUse, "lightpaths over one link, and those of the heuristic"),
                () -> new Candidates(
                        inUse.stream()
                                .collect(
                                        Collectors.toMap(route -> route, route -> 1, Integer::sum, LinkedHashMap::new)),
                        "the heuristic's lightpaths"));
        return choices.map(Supplier::get)
                .filter(choice -> choice.size(analysis.problem().topology(), perLightpath) <= Solver.MOST_VARIABLES)
                .findFirst();
    }

    private long size(Topology topology, long flowsPerLightpath) {
        long colors = needWavelengths(topology)
                ? topology.links().stream().mapToInt(Link::wavelengths).max().orElse(0)
                : 0;
        return copies.entrySet().stream()
                .mapToLong(route -> route.getValue()
                        * (flowsPerLightpath + colors * route.getKey().size()))
                .sum();
    }

    /** Whether counting the channels of each link is not enough. */
    boolean needWavelengths(Topology topology) {
        return !areSingleLinks()
                && !topology.nodes().stream().allMatch(node -> node.conversion().equals(Conversion.FULL));
    }

    boolean areSingleLinks() {
        return copies.keySet().stream().allMatch(route -> route.size() == 1);
    }

    private static Candidates of(
            ProblemAnalysis analysis, List<List<Integer>> routes, List<List<Integer>> more, String restriction) {
        Topology topology = analysis.problem().topology();
        long demands = analysis.feasibleDemands().size();
        // Two parallel lightpaths that would fit in one can be merged, so each is half full on average.
        long useful = analysis.problem().asksFor(Scheme.RESTORE)
                ? demands
                : Math.min(demands, 2 * analysis.feasibleUnits() / topology.roomInNewLightpath() + 1);
        Map<List<Integer>, Integer> copies = new LinkedHashMap<>();
        Stream.concat(routes.stream(), more.stream()).forEach(route -> {
            long transceivers = Math.min(
                    topology.nodes().get(topology.from(route.get(0))).transceivers(),
                    topology.nodes()
                            .get(topology.to(route.get(route.size() - 1)))
                            .transceivers());
            long channels = route.stream()
                    .mapToLong(arc -> topology.linkAlong(arc).channels())
                    .min()
                    .orElseThrow();
            // At least one, so that a list that was cut short is never taken for small enough.
            copies.put(route, (int) Math.max(1, Math.min(useful, Math.min(transceivers, channels))));
        });
        return new Candidates(copies, restriction);
    }

    private static boolean hasTransceiversForEveryChannel(ProblemAnalysis analysis) {
        Topology topology = analysis.problem().topology();
        return analysis.graph().vertexSet().stream()
                .allMatch(node -> Stream.of(
                                analysis.graph().outgoingEdgesOf(node),
                                analysis.graph().incomingEdgesOf(node))
                        .allMatch(arcs -> arcs.stream()
                                        .mapToLong(
                                                arc -> topology.linkAlong(arc).channels())
                                        .sum()
                                <= topology.nodes().get(node).transceivers()));
    }

    /** The loop-free routes with at most so many needless links. It stops once there are more than {@code most}. */
    private static List<List<Integer>> routes(ProblemAnalysis analysis, int slack, long most) {
        Graph<Integer, Integer> graph = analysis.graph();
        Queue<List<Integer>> open =
                new ArrayDeque<>(graph.edgeSet().stream().map(List::of).toList());
        List<List<Integer>> routes = new ArrayList<>();
        for (List<Integer> route = open.poll(); route != null && routes.size() <= most; route = open.poll()) {
            routes.add(route);
            List<Integer> passed = route.stream().map(graph::getEdgeSource).toList();
            for (int arc : graph.outgoingEdgesOf(graph.getEdgeTarget(route.get(route.size() - 1)))) {
                int end = graph.getEdgeTarget(arc);
                if (!passed.contains(end) && route.size() + 1 - analysis.hopsTo(end)[passed.get(0)] <= slack) {
                    open.add(Stream.concat(route.stream(), Stream.of(arc)).toList());
                }
            }
        }
        return routes;
    }
}
