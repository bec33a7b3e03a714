package dev.fiberlab.orchestrator.internal.lab.replay;

import dev.fiberlab.orchestrator.internal.lab.measurement.Figures;
import dev.fiberlab.orchestrator.internal.lab.measurement.Recovery;
import dev.fiberlab.orchestrator.internal.lab.measurement.Samples;
import dev.fiberlab.orchestrator.internal.lab.measurement.Tracker;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of latency, in milliseconds, as a page draws it. The percentiles are exact, and null without a sample.
 *
 * @param steps evenly spaced in rank up to the largest; every sample, unless there are very many
 */
public record Distribution(
        String name,
        int count,
        @Nullable Double p50,
        @Nullable Double p99,
        @Nullable Double max,
        List<Double> steps) {
    private static final int MAX_STEPS = 1000;

    public static List<Distribution> all(Tracker tracker, Recovery recovery) {
        var figures = new Figures(tracker);
        return List.of(
                of("restoration", recovery.times()),
                of("setup", figures.setups()),
                of("computation", tracker.computations()),
                of("teardown", figures.teardowns()));
    }

    static Distribution of(String name, Samples samples) {
        if (samples.count() == 0) {
            return new Distribution(name, 0, null, null, null, List.of());
        }
        int steps = Math.min(samples.count(), MAX_STEPS);
        return new Distribution(
                name,
                samples.count(),
                Ladder.millis(samples.percentile(50)),
                Ladder.millis(samples.percentile(99)),
                Ladder.millis(samples.percentile(100)),
                IntStream.rangeClosed(1, steps)
                        .mapToObj(step -> Ladder.millis(samples.quantile(step, steps)))
                        .toList());
    }
}
