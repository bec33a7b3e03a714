package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.List;

/**
 * A simulation that has been checked and is ready to start. Its points are each method at each load.
 *
 * @param loadsGuessed whether the user left the loads to be picked
 * @param threads no more than there are replications of all points
 * @param settings as a report holds them: with the seed, all that is needed to run it again
 */
public record Study(
        Topology topology,
        Workload workload,
        List<Double> loadsErlang,
        boolean loadsGuessed,
        SampleSize sampleSize,
        long seed,
        int threads,
        ObjectNode settings) {}
