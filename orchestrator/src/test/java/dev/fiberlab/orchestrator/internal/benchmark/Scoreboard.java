package dev.fiberlab.orchestrator.internal.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** Prints each figure beside its target, as a Markdown table. */
final class Scoreboard {
    Scoreboard() {
        System.out.printf("| Figure | Median | Range | Target |%n| --- | --- | --- | --- |%n");
    }

    void atMost(String figure, double target, DoubleStream runs) {
        row(figure, runs, "at most " + format(target), median -> median <= target);
    }

    void atLeast(String figure, double target, DoubleStream runs) {
        row(figure, runs, "at least " + format(target), median -> median >= target);
    }

    void plain(String figure, DoubleStream runs) {
        row(figure, runs, "", median -> true);
    }

    private void row(String figure, DoubleStream runs, String target, Predicate<Double> met) {
        double[] sorted = runs.sorted().toArray();
        double median = sorted[sorted.length / 2];
        System.out.printf(
                "| %s | %s | %s to %s | %s |%n",
                figure,
                format(median),
                format(sorted[0]),
                format(sorted[sorted.length - 1]),
                met.test(median) ? target : target + ": MISSED");
    }

    private static String format(double value) {
        return value >= 1000
                ? String.format(Locale.ROOT, "%,.0f", value)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
