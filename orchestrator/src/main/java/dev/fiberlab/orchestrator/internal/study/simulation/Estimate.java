package dev.fiberlab.orchestrator.internal.study.simulation;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.TDistribution;

/** A fraction with its 95% confidence interval. */
public record Estimate(double value, double low, double high) {
    /** The "rule of three": after n trials without an event, its probability is below 3/n with 95% confidence. */
    private static final double UNSEEN_EVENTS = 3;

    /**
     * The ratio of two sums over two or more independent samples. Its variance is that of the residuals part - ratio x
     * whole, as for the ratio estimator of survey sampling.
     *
     * @param wholes with a sum above 0
     * @param trials the requests behind the wholes, which keep the interval open where all samples agree
     */
    static Estimate ofRatio(long[] parts, long[] wholes, long trials) {
        long part = LongStream.of(parts).sum();
        long whole = LongStream.of(wholes).sum();
        double ratio = (double) part / whole;
        int count = parts.length;
        double squares = IntStream.range(0, count)
                .mapToDouble(i -> parts[i] - ratio * wholes[i])
                .map(residual -> residual * residual)
                .sum();
        double standardError = Math.sqrt(squares * count / (count - 1)) / whole;
        double t = new TDistribution(null, count - 1).inverseCumulativeProbability(0.975);
        double halfWidth = Math.max(t * standardError, UNSEEN_EVENTS / trials);
        return new Estimate(ratio, Math.max(0, ratio - halfWidth), Math.min(1, ratio + halfWidth));
    }
}
