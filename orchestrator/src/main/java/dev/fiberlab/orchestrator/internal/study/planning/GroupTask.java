package dev.fiberlab.orchestrator.internal.study.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.path.internal.core.model.Topology;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.driver.GroupAlgorithm;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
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
        SearchBudget budget,
        ObjectNode document) {}
