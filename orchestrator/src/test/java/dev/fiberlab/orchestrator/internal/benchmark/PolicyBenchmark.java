package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Compares {@code balanced} with the paper's policies on the same traffic. Run it with {@code ./benchmark policies}. */
public final class PolicyBenchmark {
    static final String GERMANY = "../shared/topologies/sndlib-native/germany50.txt";

    /** At the lighter load the best of the paper's policies blocks a few percent, and at the heavier one over ten. */
    private record Case(String topology, String transceivers, String loads) {}

    private static final List<Case> CASES = List.of(
            new Case("nsfnet", "24", "1000"),
            new Case("usnet", "8", "150,300"),
            new Case("usnet", "unlimited", "1560,2200"),
            new Case("eon", "8", "110,250"),
            new Case("eon", "unlimited", "1800,2400"),
            new Case(GERMANY, "8", "220,450"),
            new Case(GERMANY, "unlimited", "2250,3000"));

    private PolicyBenchmark() {}

    public static void main(String[] args) {
        System.out.printf(
                "| Network | Transceivers | Load | `lph` | `lvh` | `lr` | `balanced` |%n|%s%n", " --- |".repeat(7));
        for (Case each : CASES) {
            if (each.topology().equals(GERMANY) && !Files.exists(Path.of(GERMANY))) {
                System.err.println("skipped germany50, which SNDlib publishes: it is not at " + GERMANY);
                continue;
            }
            JsonNode report =
                    Launcher.json("simulate --policy lph,lvh,lr,balanced --requests 500000 --replications 4 --topology "
                            + each.topology() + " --transceivers " + each.transceivers() + " --load " + each.loads());
            report.get("results")
                    .valueStream()
                    .collect(Collectors.groupingBy(
                            result -> result.get("load").asInt(), TreeMap::new, Collectors.toList()))
                    .forEach((load, results) -> System.out.printf(
                            "| %s | %s | %d | %s |%n",
                            each.topology().equals(GERMANY) ? "germany50" : each.topology(),
                            each.transceivers(),
                            load,
                            results.stream().map(PaperFigures::blocking).collect(Collectors.joining(" | "))));
        }
    }
}
