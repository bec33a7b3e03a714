package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Numbers the lightpaths of a design, which it knows by identity, in the order of their first use. */
public final class PlanBuilder<L> {
    private final Problem problem;
    private final Function<L, Lightpath> shapes;
    private final IdentityHashMap<L, Integer> indexes = new IdentityHashMap<>();
    private final List<Lightpath> lightpaths = new ArrayList<>();
    private final SortedMap<Integer, Plan.Routing> routings = new TreeMap<>();

    public PlanBuilder(Problem problem, Function<L, Lightpath> shapes) {
        this.problem = problem;
        this.shapes = shapes;
    }

    public void carry(int demand, List<L> working, List<L> backup, Map<Integer, List<L>> recovery) {
        var routing = new Plan.Routing(chain(working), chain(backup), new TreeMap<>());
        new TreeMap<>(recovery).forEach((link, chain) -> routing.recovery().put(link, chain(chain)));
        routings.put(demand, routing);
    }

    private List<Integer> chain(List<L> chain) {
        return chain.stream()
                .map(lightpath -> indexes.computeIfAbsent(lightpath, unused -> {
                    lightpaths.add(shapes.apply(lightpath));
                    return lightpaths.size() - 1;
                }))
                .toList();
    }

    /** Deals the channels of each link out to its fibers anew, one wavelength at a time, so that their loads differ by one at most. */
    public Plan build() {
        Map<Hop, Hop> moved = new HashMap<>();
        int[] dealt = new int[problem.topology().arcLimit()];
        new Plan(problem, lightpaths, routings)
                .channels()
                .sorted(Comparator.comparingInt(Hop::wavelength))
                .forEach(hop -> {
                    int arc = problem.topology().arc(hop);
                    moved.put(
                            hop,
                            hop.onFiber(dealt[arc]++
                                    % problem.topology().linkAlong(arc).fibers()));
                });
        UnaryOperator<List<Hop>> move =
                hops -> hops.stream().map(hop -> moved.getOrDefault(hop, hop)).toList();
        return new Plan(
                problem,
                lightpaths.stream()
                        .map(each -> Lightpath.of(move.apply(each.hops()), move.apply(each.backup()), each.capacity()))
                        .toList(),
                routings);
    }
}
