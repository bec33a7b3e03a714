package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** What protection survives, how fast, and at what cost. Run it with {@code ./benchmark protection}. */
public final class ProtectionBenchmark {
    private static final List<String> SCHEMES = List.of("dedicated", "shared");
    private static final int SEEDS = 3;

    private ProtectionBenchmark() {}

    public static void main(String[] args) {
        boolean hasGermany = Files.exists(Path.of(PolicyBenchmark.GERMANY));
        if (!hasGermany) {
            System.err.println("skipped germany50, which SNDlib publishes: it is not at " + PolicyBenchmark.GERMANY);
        }
        System.out.printf(
                "| Network | Protection | Level | Set up | Cuts | Hit | Lost | Backup capacity |%n|%s%n",
                " --- |".repeat(8));
        for (String topology :
                hasGermany ? List.of("nsfnet", "usnet", PolicyBenchmark.GERMANY) : List.of("nsfnet", "usnet")) {
            for (String level :
                    topology.equals("nsfnet") ? List.of("connection", "lightpath") : List.of("connection")) {
                SCHEMES.forEach(scheme -> survival(topology, scheme, level));
            }
        }
        System.out.println();
        var board = new Scoreboard();
        board.atMost(
                "Backup capacity on USNET, `shared` over `dedicated`, 200 connections",
                0.6,
                IntStream.rangeClosed(1, SEEDS)
                        .mapToDouble(seed -> backupCapacity("shared", seed) / backupCapacity("dedicated", seed)));
        for (String scheme : SCHEMES) {
            board.atMost(
                    "Switchover p50 on NSFNET, `" + scheme + "`, over its allowance",
                    1,
                    IntStream.rangeClosed(1, SEEDS).mapToDouble(seed -> {
                        String run = "run --protection " + scheme + " --seed " + seed;
                        double floor = figure(run + " --runtime virtual", "p50");
                        return figure(run, "p50") / Math.max(1.1 * floor, floor + 2);
                    }));
        }
        if (hasGermany) {
            board.atMost(
                    "Switchover p99 on germany50, `dedicated` (ms)",
                    50,
                    IntStream.rangeClosed(1, SEEDS)
                            .mapToDouble(seed -> figure(
                                    "run --protection dedicated --connections 200 --cut Frankfurt:Giessen --topology "
                                            + PolicyBenchmark.GERMANY + " --seed " + seed,
                                    "p99")));
        }
    }

    private static void survival(String topology, String scheme, String level) {
        JsonNode report = Launcher.json("run --runtime virtual --connections 100 --cut-each=srlg --topology " + topology
                + " --protection " + scheme + " --recovery-level " + level);
        System.out.printf(
                "| %s | %s | %s | %s | %d | %s | %s | %s |%n",
                report.get("topology").asText(),
                scheme,
                level,
                report.at("/connections/established"),
                report.get("cuts").size(),
                report.at("/recovery/affected"),
                report.at("/recovery/lost"),
                report.at("/capacity/backup"));
    }

    private static double backupCapacity(String scheme, int seed) {
        return Launcher.json("run --runtime virtual --topology usnet --connections 200 --protection " + scheme
                        + " --seed " + seed)
                .requiredAt("/capacity/backup")
                .doubleValue();
    }

    private static double figure(String run, String percentile) {
        return Launcher.json(run)
                .requiredAt("/latency_ms/restoration/" + percentile)
                .doubleValue();
    }
}
