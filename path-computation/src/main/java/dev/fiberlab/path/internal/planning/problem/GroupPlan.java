package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.model.Hop;
import dev.fiberlab.path.internal.core.model.Lightpath;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.core.multicast.MemberStream;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A design for groups, down to its wavelengths.
 *
 * @param channels the lightpaths and light-trees
 * @param shares by the index of each group that is carried
 */
public record GroupPlan(GroupProblem problem, List<Lightpath> channels, SortedMap<Integer, List<Share>> shares) {
    /** So many units of a stream, on the channel with this index. The rest of it is on parallel channels. */
    public record Share(MemberStream stream, int units, int channel) {}

    public static GroupPlan empty(GroupProblem problem) {
        return new GroupPlan(problem, List.of(), new TreeMap<>());
    }

    /** Transmitters plus receivers. */
    public long transceivers() {
        return channels.stream()
                .mapToLong(channel -> 1L + channel.branches().size())
                .sum();
    }

    public long lightpaths() {
        return channels.stream()
                .filter(channel -> channel.branches().size() == 1)
                .count();
    }

    public long lightTrees() {
        return channels.size() - lightpaths();
    }

    public List<Group> carried() {
        return problem.groupsAt(shares.keySet());
    }

    /** What the members send, with each stream counted once. */
    public long throughput() {
        return carried().stream().mapToLong(Group::unitsSent).sum();
    }

    /** The most in use on one fiber. */
    public int wavelengthsNeeded() {
        return Hop.mostOnOneFiber(hops());
    }

    public int wavelengthsSpanned() {
        return Hop.span(hops());
    }

    private Stream<Hop> hops() {
        return channels.stream().flatMap(channel -> channel.hops().stream());
    }
}
