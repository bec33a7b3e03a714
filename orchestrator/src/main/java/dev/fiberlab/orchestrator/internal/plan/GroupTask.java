package dev.fiberlab.orchestrator.internal.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.path.internal.group.Architecture;
import dev.fiberlab.path.internal.group.Group;
import dev.fiberlab.path.internal.network.Topology;
import java.util.List;

/**
 * Groups to plan, in each of some architectures.
 *
 * @param origin where the groups came from, in words
 * @param document all that it takes to plan them again
 */
public record GroupTask(
        Topology topology,
        List<Group> groups,
        String origin,
        List<Architecture> architectures,
        GroupAlgorithm algorithm,
        Effort effort,
        ObjectNode document) {}
