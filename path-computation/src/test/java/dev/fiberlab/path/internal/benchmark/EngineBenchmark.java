package dev.fiberlab.path.internal.benchmark;

import dev.fiberlab.path.internal.core.pricing.Policy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the search engine's speed as Markdown tables. Run it with {@code ./benchmark engine}. */
public final class EngineBenchmark {
    private EngineBenchmark() {}

    public static void main(String[] args) throws RunnerException {
        Map<String, RunResult> results = new LinkedHashMap<>();
        new Runner(new OptionsBuilder()
                        .include(SimulationBenchmark.class.getName())
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()
                .forEach(result -> results.put(result.getParams().getParam("subject"), result));
        System.out.printf(
                Locale.ROOT,
                "| Algorithm, policy, wavelengths | Requests a second | Bytes allocated a request | Times `layered` |%n| --- | --- | --- | --- |%n");
        results.forEach((subject, result) -> {
            double speed = result.getPrimaryResult().getScore();
            RunResult layered = subject.startsWith("CGSP") ? results.get(subject.replace("CGSP", "LAYERED")) : null;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,.0f | %,.0f | %s |%n",
                    subject.toLowerCase(Locale.ROOT)
                            .replace("ksp_ff lr", "ksp-ff")
                            .replace(" ", ", "),
                    speed,
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore(),
                    layered == null
                            ? ""
                            : Long.toString(Math.round(
                                    speed / layered.getPrimaryResult().getScore())));
        });

        System.out.printf(
                Locale.ROOT,
                "%n| Policy | Transceivers | Load (Erlang) | Bandwidth blocked | p50 (ms) | p99 (ms) |%n| --- | --- | --- | --- | --- | --- |%n");
        for (Policy policy : List.of(Policy.BALANCED, Policy.LR)) {
            for (int transceivers : List.of(24, 144)) {
                LargeNetwork large = LargeNetwork.measure(policy, transceivers);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %,d | %.1f%% | %.3f | %.3f |%n",
                        policy.id(),
                        transceivers,
                        large.loadErlang(),
                        100 * large.blocking(),
                        large.p50Millis(),
                        large.p99Millis());
            }
        }
    }
}
