package dev.fiberlab.path.internal.planning.problem;

import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import java.util.Collection;
import java.util.List;

/** A network, its groups, and the architecture to plan them in. */
public record GroupProblem(Topology topology, List<Group> groups, Architecture architecture) {
    public GroupProblem {
        groups = List.copyOf(groups);
    }

    public List<Group> groupsAt(Collection<Integer> indexes) {
        return indexes.stream().map(groups::get).toList();
    }
}
