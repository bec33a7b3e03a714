package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.GraphWalks;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Algorithms 1 and 2 of section 4.3: each group goes round a cycle, in the spare room of earlier ones where it can. */
final class CycleGrooming {
    /** A route is judged by missing equipment, then by new lightpaths, then by links, then by members that it passes. */
    private static final long SHORTAGE = 1L << 48;

    private static final long LIGHTPATH = 1L << 24;
    private static final long LINK = 1L << 12;

    private record Label(int node, long cost) {}

    private final FiberDistances fibers;
    private final GroupProblem problem;
    private final boolean opaque;
    private final ResidualCapacity room;

    CycleGrooming(FiberDistances fibers, GroupProblem problem) {
        this.fibers = fibers;
        this.problem = problem;
        opaque = problem.architecture() == Architecture.OPAQUE;
        room = new ResidualCapacity(problem.topology());
    }

    Layout layOut(List<Integer> groups, UnaryOperator<List<Integer>> order) {
        List<Integer> sorted = new ArrayList<>(order.apply(groups));
        sorted.sort(Comparator.comparingLong(index ->
                -(problem.groups().get(index).unitsIn() % problem.topology().roomInNewLightpath())));
        SortedMap<Integer, List<Flow>> flows = new TreeMap<>();
        for (int index : sorted) {
            Group group = problem.groups().get(index);
            flows.put(index, carry(group, cycle(order.apply(group.members()))));
        }
        return new Layout(problem, flows);
    }

    private List<Integer> cycle(List<Integer> members) {
        IntFunction<IntUnaryOperator> physical = from -> to -> fibers.hops(from, to);
        if (opaque) {
            return GraphWalks.nearestNeighborTour(members, physical);
        }
        List<Integer> cycle = GraphWalks.nearestNeighborTour(
                members.stream().filter(room::touches).toList(), from -> {
                    int[] hops = room.logicalHopsFrom(from);
                    return to -> hops[to];
                });
        cycle.addAll(GraphWalks.nearestNeighborTour(
                members.stream().filter(node -> !room.touches(node)).toList(), physical));
        return cycle;
    }

    private List<Flow> carry(Group group, List<Integer> cycle) {
        Map<Integer, List<List<Integer>>> routesBySource = new TreeMap<>();
        for (int i = 0; i < cycle.size(); i++) {
            int from = cycle.get(i);
            int to = cycle.get((i + 1) % cycle.size());
            List<Integer> sources = group.others(to);
            List<List<Integer>> routes = room.routes(from, to, group.rate(), sources.size());
            routes.forEach(route -> room.carry(route, group.rate()));
            long unitsLeft = (long) (sources.size() - routes.size()) * group.rate();
            List<Integer> fresh =
                    opaque && unitsLeft > 0 ? cheapestLinks(group, from, to, unitsLeft) : List.of(from, to);
            while (routes.size() < sources.size()) {
                room.carry(fresh, group.rate());
                routes.add(fresh);
            }
            for (int stream = 0; stream < sources.size(); stream++) {
                routesBySource
                        .computeIfAbsent(sources.get(stream), unused -> new ArrayList<>())
                        .add(routes.get(stream));
            }
        }
        List<Flow> flows = new ArrayList<>();
        routesBySource.forEach((source, routes) -> addOnce(group, source, routes, flows));
        return flows;
    }

    /** A cycle that is not simple would bring a stream to a node twice. This keeps a tree of its routes. */
    private static void addOnce(Group group, int source, List<List<Integer>> routes, List<Flow> flows) {
        Map<Integer, List<Integer>> successors = new HashMap<>();
        for (List<Integer> route : routes) {
            for (int i = 1; i < route.size(); i++) {
                successors
                        .computeIfAbsent(route.get(i - 1), unused -> new ArrayList<>())
                        .add(route.get(i));
            }
        }
        Map<Integer, Integer> feeders = new HashMap<>(Map.of(source, source));
        Queue<Integer> queue = new ArrayDeque<>(List.of(source));
        for (Integer node = queue.poll(); node != null; node = queue.poll()) {
            for (int next : successors.getOrDefault(node, List.of())) {
                if (feeders.putIfAbsent(next, node) == null) {
                    queue.add(next);
                }
            }
        }
        MemberStream stream = MemberStream.of(source);
        for (int member : group.members()) {
            int node = member;
            for (Integer feeder = feeders.remove(node);
                    feeder != null && node != source;
                    feeder = feeders.remove(node)) {
                flows.add(new Flow(stream, Bundle.between(feeder, node)));
                node = feeder;
            }
        }
    }

    private List<Integer> cheapestLinks(Group group, int from, int to, long units) {
        long[] costs = new long[fibers.channelsTo.size()];
        int[] before = new int[costs.length];
        Arrays.fill(costs, Long.MAX_VALUE);
        costs[from] = 0;
        Queue<Label> queue = new PriorityQueue<>(Comparator.comparingLong(Label::cost));
        for (Label at = new Label(from, 0); at != null && at.node() != to; at = queue.poll()) {
            for (Map.Entry<Integer, Integer> link :
                    fibers.channelsTo.get(at.node()).entrySet()) {
                int next = link.getKey();
                long cost = at.cost()
                        + cost(at.node(), next, link.getValue(), units)
                        + (group.members().contains(next) ? 1 : 0);
                if (cost < costs[next]) {
                    costs[next] = cost;
                    before[next] = at.node();
                    queue.add(new Label(next, cost));
                }
            }
        }
        return ResidualCapacity.traceBack(before, from, to);
    }

    private long cost(int from, int to, int channels, long units) {
        int opened = room.newLightpathsFor(from, to, units);
        List<Node> nodes = problem.topology().nodes();
        boolean lacking = room.lightpaths(from, to) + opened > channels
                || room.transmitters(from) + opened > nodes.get(from).transceivers()
                || room.receivers(to) + opened > nodes.get(to).transceivers();
        return (lacking ? SHORTAGE : 0) + opened * LIGHTPATH + LINK;
    }
}
