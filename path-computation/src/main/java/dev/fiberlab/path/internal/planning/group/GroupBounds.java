package dev.fiberlab.path.internal.planning.group;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.problem.GroupProblem;
import java.util.Collection;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** The bounds of section 5.1. */
public final class GroupBounds {
    private GroupBounds() {}

    /** Equation 5.1: the channels that must end at the members. */
    static long fewestLightpaths(Topology topology, List<Group> groups) {
        return LongStream.of(channelsAt(topology, groups, Group::unitsIn)).sum();
    }

    /** Equation 5.2: a lightpath from each member to each other one, without any grooming. */
    public static long ungroomedLightpaths(List<Group> groups) {
        return groups.stream()
                .mapToLong(group -> group.size() * (group.size() - 1L))
                .sum();
    }

    /** No design of the architecture carries these groups with fewer. */
    public static long fewestTransceivers(GroupProblem problem, Collection<Integer> indexes) {
        Topology topology = problem.topology();
        List<Group> groups = problem.groupsAt(indexes);
        return switch (problem.architecture()) {
            case OPAQUE, TRANSPARENT -> 2 * fewestLightpaths(topology, groups);
            // Coding saves no receiver, and each member still has to send its own streams.
            case HUBBED ->
                fewestLightpaths(topology, groups)
                        + LongStream.of(channelsAt(topology, groups, Group::rate))
                                .sum();
            case ALL_OPTICAL ->
                TreeLayouts.allOptical(problem, List.copyOf(indexes)).transceivers();
        };
    }

    /** How many channels each node fills with so many units for each of its groups. */
    public static long[] channelsAt(Topology topology, List<Group> groups, ToLongFunction<Group> units) {
        long[] sums = new long[topology.nodes().size()];
        groups.forEach(group -> group.members().forEach(member -> sums[member] += units.applyAsLong(group)));
        return LongStream.of(sums)
                .map(sum -> channels(sum, topology.roomInNewLightpath()))
                .toArray();
    }

    public static long channels(long units, int capacity) {
        return -Math.floorDiv(-units, capacity);
    }
}
