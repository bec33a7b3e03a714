package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.path.internal.core.search.WavelengthAssignment;
import dev.fiberlab.path.internal.simulation.Replication;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One way to serve a study's traffic, as a report names it. What the algorithm does not use is null. */
public record ComparedMethod(
        String algorithm,
        @Nullable String policy,
        @Nullable Integer k,
        @Nullable Boolean pruning,
        @Nullable Boolean regeneration,
        WavelengthAssignment assignment,
        List<Integer> rates,
        Starter starter) {

    /** Thread-safe. */
    public interface Starter {
        Replication start(double loadErlang, SplittableRandom random);
    }
}
