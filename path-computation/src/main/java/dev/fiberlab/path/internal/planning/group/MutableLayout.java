package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import dev.fiberlab.path.internal.planning.group.BundleLoads.Pool;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import dev.fiberlab.path.internal.planning.problem.Layout;
import dev.fiberlab.path.internal.planning.problem.Layout.Bundle;
import dev.fiberlab.path.internal.planning.problem.Layout.Flow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A layout under change, as one route for each commodity. Changes can be undone back to the last {@link #keep}. */
final class MutableLayout {
    static final Pool[] NO_ROUTE = {};

    /**
     * What is routed as one: a member's stream, or all the coded streams of a hub.
     *
     * @param source the member, or {@link #HUB}
     */
    record Commodity(int number, int groupIndex, Group group, int source) {
        static final int HUB = -1;

        boolean isCoded() {
            return source == HUB;
        }

        long units() {
            return isCoded() ? group.unitsIn() : group.rate();
        }

        List<MemberStream> streams() {
            return isCoded() ? MemberStream.coded(group) : List.of(MemberStream.of(source));
        }
    }

    private static final class Change {
        final Commodity commodity;
        final Pool[] before;

        Change(Commodity commodity, Pool[] before) {
            this.commodity = commodity;
            this.before = before;
        }
    }

    final BundleLoads pools;
    final List<Commodity> commodities = new ArrayList<>();
    private final GroupProblem problem;
    private final Map<Integer, List<Commodity>> byGroup = new HashMap<>();
    private final Pool[][] routes;
    private final List<Change> changes = new ArrayList<>();

    MutableLayout(Layout start, LayoutLimits limits) {
        problem = start.problem();
        pools = new BundleLoads(problem.topology(), limits);
        for (int index : start.flows().keySet()) {
            Group group = problem.groups().get(index);
            int first = commodities.size();
            if (problem.architecture() == Architecture.HUBBED) {
                commodities.add(new Commodity(commodities.size(), index, group, Commodity.HUB));
            }
            group.members().forEach(member -> commodities.add(new Commodity(commodities.size(), index, group, member)));
            byGroup.put(index, List.copyOf(commodities.subList(first, commodities.size())));
        }
        routes = new Pool[commodities.size()][];
        Arrays.fill(routes, NO_ROUTE);
    }

    /** Routes a group as these flows do. False if they are not made of whole commodities. */
    boolean adopt(int groupIndex, List<Flow> flows) {
        Map<MemberStream, List<Bundle>> bundles = flows.stream()
                .collect(Collectors.groupingBy(Flow::stream, Collectors.mapping(Flow::over, Collectors.toList())));
        for (Commodity commodity : ofGroup(groupIndex)) {
            List<Bundle> route = bundles.getOrDefault(commodity.streams().get(0), List.of());
            for (MemberStream stream : commodity.streams()) {
                if (!Set.copyOf(route).equals(Set.copyOf(bundles.getOrDefault(stream, List.of())))) {
                    return false;
                }
                bundles.remove(stream);
            }
            if (commodity.isCoded()
                    && route.stream().map(Bundle::root).distinct().count() != 1) {
                return false;
            }
            set(commodity, route.stream().map(pools::of).toArray(Pool[]::new));
        }
        return bundles.isEmpty();
    }

    /** The coded commodity, if there is one, comes first. */
    List<Commodity> ofGroup(int groupIndex) {
        return Objects.requireNonNull(byGroup.get(groupIndex));
    }

    Pool[] route(Commodity commodity) {
        return routes[commodity.number()];
    }

    void set(Commodity commodity, Pool[] route) {
        changes.add(new Change(commodity, route(commodity)));
        replace(commodity, route);
    }

    void keep() {
        changes.clear();
    }

    /** A point for {@link #undoTo}; 0 is the last {@link #keep}. */
    int mark() {
        return changes.size();
    }

    void undoTo(int mark) {
        while (changes.size() > mark) {
            Change change = changes.remove(changes.size() - 1);
            replace(change.commodity, change.before);
        }
    }

    Pool[][] snapshot() {
        return routes.clone();
    }

    void restore(Pool[][] snapshot) {
        commodities.forEach(commodity -> replace(commodity, snapshot[commodity.number()]));
        keep();
    }

    Layout layout(Pool[][] snapshot) {
        SortedMap<Integer, List<Flow>> flows = new TreeMap<>();
        for (Commodity commodity : commodities) {
            List<Flow> its = flows.computeIfAbsent(commodity.groupIndex(), unused -> new ArrayList<>());
            for (MemberStream stream : commodity.streams()) {
                for (Pool pool : snapshot[commodity.number()]) {
                    its.add(new Flow(stream, pool.bundle));
                }
            }
        }
        return new Layout(problem, flows);
    }

    private void replace(Commodity commodity, Pool[] route) {
        for (Pool pool : route(commodity)) {
            pools.add(pool, -commodity.units());
        }
        for (Pool pool : route) {
            pools.add(pool, commodity.units());
        }
        routes[commodity.number()] = route;
    }
}
