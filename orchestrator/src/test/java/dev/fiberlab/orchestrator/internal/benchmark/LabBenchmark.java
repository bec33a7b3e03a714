package dev.fiberlab.orchestrator.internal.benchmark;

import static dev.fiberlab.orchestrator.internal.benchmark.Launcher.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** The speed of a {@code local} lab on NSFNET, as its own reports give it. Run it with {@code ./benchmark lab}. */
public final class LabBenchmark {
    private static final int RUNS = 5;
    private static final String NO_DELAYS = "run --propagation 0 --switch-time 0 ";

    private LabBenchmark() {}

    public static void main(String[] args) {
        var board = new Scoreboard();
        List<JsonNode> oneAtATime = runs(NO_DELAYS + "--connections 500 --concurrency 1");
        board.atMost("Setup p50, one at a time, no delays (ms)", 1, figure(oneAtATime, "/latency_ms/setup/p50"));
        board.plain("Setup p99, the same (ms)", figure(oneAtATime, "/latency_ms/setup/p99"));
        board.plain("Path computation p50, the same (ms)", figure(oneAtATime, "/latency_ms/computation/p50"));
        board.atLeast(
                "Setups a second, 500 overlapping requests",
                2000,
                figure(runs(NO_DELAYS + "--connections 500"), "/setups_per_second"));
        board.atLeast(
                "The same, 5,000 requests on 160 wavelengths",
                2000,
                figure(
                        runs(NO_DELAYS + "--connections 5000 --wavelengths 160 --transceivers unlimited"),
                        "/setups_per_second"));

        List<Double> seconds = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int seed = 1; seed <= RUNS; seed++) {
            long startNanos = System.nanoTime();
            JsonNode local = Launcher.json("run --seed " + seed);
            seconds.add((System.nanoTime() - startNanos) / 1e9);
            ratios.add(restoration(local) / restoration(Launcher.json("run --runtime virtual --seed " + seed)));
        }
        board.atMost(
                "Restoration p50, `local` over `virtual`", 1.15, ratios.stream().mapToDouble(Double::doubleValue));
        board.atMost("`./fiberlab run`, start to exit (s)", 10, seconds.stream().mapToDouble(Double::doubleValue));
    }

    private static List<JsonNode> runs(String arguments) {
        return Launcher.runs(arguments, RUNS);
    }

    private static double restoration(JsonNode report) {
        return report.requiredAt("/latency_ms/restoration/p50").doubleValue();
    }
}
