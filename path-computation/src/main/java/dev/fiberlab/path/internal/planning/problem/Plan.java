package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A design. A chain is a list of indexes into the lightpaths.
 *
 * @param routings by the index of each demand that is carried
 */
public record Plan(Problem problem, List<Lightpath> lightpaths, SortedMap<Integer, Routing> routings) {

    /** {@code recovery} has the chain to use while a link is cut, by link. */
    public record Routing(List<Integer> working, List<Integer> backup, SortedMap<Integer, List<Integer>> recovery) {}

    static Plan empty(Problem problem) {
        return new Plan(problem, List.of(), new TreeMap<>());
    }

    public long throughput() {
        return routings.keySet().stream()
                .mapToLong(index -> problem.demands().get(index).rate())
                .sum();
    }

    /** The most in use on one fiber. */
    public int wavelengthsNeeded() {
        return Hop.mostOnOneFiber(channels());
    }

    /** How wide a band the design takes as it stands. Without conversion, that can be more than any one fiber uses. */
    public int wavelengthsSpanned() {
        return Hop.span(channels());
    }

    public Stream<Hop> channels() {
        return lightpaths.stream()
                .flatMap(lightpath -> Stream.concat(lightpath.hops().stream(), lightpath.backup().stream()))
                .distinct();
    }
}
