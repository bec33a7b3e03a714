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

/** A layout under change, as one route for each strand. Changes can be undone back to the last {@link #keep}. */
final class MutableLayout {
    static final Pool[] NO_ROUTE = {};

    /**
     * What is routed as one: a member's stream, or all the coded streams of a hub.
     *
     * @param source the member, or {@link #HUB}
     */
    record Strand(int number, int groupIndex, Group group, int source) {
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
        final Strand strand;
        final Pool[] before;

        Change(Strand strand, Pool[] before) {
            this.strand = strand;
            this.before = before;
        }
    }

    final BundleLoads pools;
    final List<Strand> strands = new ArrayList<>();
    private final GroupProblem problem;
    private final Map<Integer, List<Strand>> byGroup = new HashMap<>();
    private final Pool[][] routes;
    private final List<Change> changes = new ArrayList<>();

    MutableLayout(Layout start, LayoutLimits limits) {
        problem = start.problem();
        pools = new BundleLoads(problem.topology(), limits);
        for (int index : start.flows().keySet()) {
            Group group = problem.groups().get(index);
            int first = strands.size();
            if (problem.architecture() == Architecture.HUBBED) {
                strands.add(new Strand(strands.size(), index, group, Strand.HUB));
            }
            group.members().forEach(member -> strands.add(new Strand(strands.size(), index, group, member)));
            byGroup.put(index, List.copyOf(strands.subList(first, strands.size())));
        }
        routes = new Pool[strands.size()][];
        Arrays.fill(routes, NO_ROUTE);
    }

    /** Routes a group as these flows do. False if they are not made of whole strands. */
    boolean adopt(int groupIndex, List<Flow> flows) {
        Map<MemberStream, List<Bundle>> bundles = flows.stream()
                .collect(Collectors.groupingBy(Flow::stream, Collectors.mapping(Flow::over, Collectors.toList())));
        for (Strand strand : ofGroup(groupIndex)) {
            List<Bundle> route = bundles.getOrDefault(strand.streams().get(0), List.of());
            for (MemberStream stream : strand.streams()) {
                if (!Set.copyOf(route).equals(Set.copyOf(bundles.getOrDefault(stream, List.of())))) {
                    return false;
                }
                bundles.remove(stream);
            }
            if (strand.isCoded() && route.stream().map(Bundle::root).distinct().count() != 1) {
                return false;
            }
            set(strand, route.stream().map(pools::of).toArray(Pool[]::new));
        }
        return bundles.isEmpty();
    }

    /** The coded strand, if there is one, comes first. */
    List<Strand> ofGroup(int groupIndex) {
        return Objects.requireNonNull(byGroup.get(groupIndex));
    }

    Pool[] route(Strand strand) {
        return routes[strand.number()];
    }

    void set(Strand strand, Pool[] route) {
        changes.add(new Change(strand, route(strand)));
        replace(strand, route);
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
            replace(change.strand, change.before);
        }
    }

    Pool[][] snapshot() {
        return routes.clone();
    }

    void restore(Pool[][] snapshot) {
        strands.forEach(strand -> replace(strand, snapshot[strand.number()]));
        keep();
    }

    Layout layout(Pool[][] snapshot) {
        SortedMap<Integer, List<Flow>> flows = new TreeMap<>();
        for (Strand strand : strands) {
            List<Flow> its = flows.computeIfAbsent(strand.groupIndex(), unused -> new ArrayList<>());
            for (MemberStream stream : strand.streams()) {
                for (Pool pool : snapshot[strand.number()]) {
                    its.add(new Flow(stream, pool.bundle));
                }
            }
        }
        return new Layout(problem, flows);
    }

    private void replace(Strand strand, Pool[] route) {
        for (Pool pool : route(strand)) {
            pools.add(pool, -strand.units());
        }
        for (Pool pool : route) {
            pools.add(pool, strand.units());
        }
        routes[strand.number()] = route;
    }
}
