package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.multicast.MemberStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * A virtual topology for groups and the streams on it, before any route or wavelength is chosen.
 *
 * @param flows by the index of each group that is carried
 */
public record Layout(GroupProblem problem, SortedMap<Integer, List<Flow>> flows) {
    /** All the parallel lightpaths or light-trees from a root to some leaves, in rising order. Their capacity is pooled. */
    public record Bundle(int root, List<Integer> leaves) {
        public Bundle {
            leaves = leaves.stream().sorted().toList();
        }

        public static Bundle between(int from, int to) {
            return new Bundle(from, List.of(to));
        }
    }

    public record Flow(MemberStream stream, Bundle over) {}

    /** How many lightpaths or light-trees each bundle takes. */
    public Map<Bundle, Integer> channels() {
        Map<Bundle, Long> units = new LinkedHashMap<>();
        flows.forEach((group, its) -> its.forEach(flow ->
                units.merge(flow.over(), (long) problem.groups().get(group).rate(), Long::sum)));
        Map<Bundle, Integer> channels = new LinkedHashMap<>();
        units.forEach((bundle, sum) -> channels.put(
                bundle, (int) -Math.floorDiv(-sum, problem.topology().roomInNewLightpath())));
        return channels;
    }

    /** Transmitters plus receivers. */
    public long transceivers() {
        return channels().entrySet().stream()
                .mapToLong(entry -> (1L + entry.getKey().leaves().size()) * entry.getValue())
                .sum();
    }
}
