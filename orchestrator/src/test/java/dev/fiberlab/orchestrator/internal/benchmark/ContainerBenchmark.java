package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Labs of containers, on the Docker engine of this Linux machine. Run it with {@code ./benchmark containers}. */
public final class ContainerBenchmark {
    private static final int RUNS = 3;
    private static final int COMMANDS = 5;
    private static final String NAME = " --name benchmark";

    private ContainerBenchmark() {}

    public static void main(String[] args) throws IOException {
        var board = new Scoreboard();
        // Builds the image and the archive of classes, which later starts have.
        Launcher.json("up --runtime docker topologies/scenarios/cut-and-repair.yaml" + NAME);
        Launcher.json("down" + NAME);
        try {
            keptLab(board);
        } finally {
            Launcher.json("down" + NAME);
        }
        List<JsonNode> runs = IntStream.rangeClosed(1, RUNS)
                .mapToObj(seed -> Launcher.json("run --runtime docker --seed " + seed))
                .toList();
        board.plain(
                "NSFNET, `convergence_ms` of `run` (s)",
                runs.stream().mapToDouble(run -> run.get("convergence_ms").asDouble() / 1000));
        board.atMost(
                "Restoration p50, `docker` over `virtual`",
                1.25,
                runs.stream()
                        .mapToDouble(run -> restoration(run)
                                / restoration(Launcher.json("run --runtime virtual --seed " + run.get("seed")))));
        if (Files.exists(Path.of(PolicyBenchmark.GERMANY))) {
            JsonNode run = Launcher.json("run --runtime docker --connections 100 --cut Frankfurt:Giessen --topology "
                    + PolicyBenchmark.GERMANY);
            System.out.printf(
                    "%ngermany50: converged in %.0f s, restored %s of %s with a p50 of %.0f ms, %s violations%n",
                    run.get("convergence_ms").asDouble() / 1000,
                    run.at("/recovery/restored"),
                    run.at("/recovery/affected"),
                    restoration(run),
                    run.at("/audit/violations"));
        } else {
            System.out.printf("%ngermany50 is left out, since %s is missing%n", PolicyBenchmark.GERMANY);
        }
    }

    private static void keptLab(Scoreboard board) throws IOException {
        board.atMost(
                "NSFNET, `up` until it returns (s)",
                30,
                DoubleStream.of(seconds(() -> Launcher.json("up --runtime docker" + NAME))));
        for (String source : List.of("Seattle", "Boulder", "Lincoln", "Urbana")) {
            Launcher.json("connect " + source + " Pittsburgh" + NAME);
        }
        List<Double> cuts = new ArrayList<>();
        List<Double> shows = new ArrayList<>();
        for (int i = 0; i < COMMANDS; i++) {
            String link = busiestLink();
            var answer = new AtomicReference<JsonNode>();
            double seconds = seconds(() -> answer.set(Launcher.json("cut " + link + NAME)));
            cuts.add(seconds
                    - answer.get().findValues("outage_ms").stream()
                                    .mapToDouble(JsonNode::asDouble)
                                    .max()
                                    .orElseThrow()
                            / 1000);
            Launcher.json("repair " + link + NAME);
            shows.add(seconds(() -> Launcher.json("show connections" + NAME)));
        }
        board.atMost("`cut`, less its slowest recovery (s)", 1, cuts.stream().mapToDouble(Double::doubleValue));
        board.atMost("`show connections` (s)", 1, shows.stream().mapToDouble(Double::doubleValue));
        board.atMost("Peak resident memory of a speaker (MB)", 128, residentMegabytes());
    }

    /** Of those on the connections' routes. */
    private static String busiestLink() {
        return Launcher.json("show connections" + NAME).findValuesAsText("link").stream()
                .collect(Collectors.groupingBy(link -> link, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private static DoubleStream residentMegabytes() throws IOException {
        String containers = "$(docker ps --quiet --filter label=dev.fiberlab.lab="
                + LabFolder.find("benchmark").orElseThrow().id() + ")";
        String script = "for pid in $(docker inspect --format '{{.State.Pid}}' " + containers
                + "); do grep VmHWM /proc/$pid/status; done";
        return new ProcessBuilder("sh", "-c", script)
                .start()
                .inputReader(StandardCharsets.UTF_8)
                .lines()
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024);
    }

    private static double seconds(Runnable command) {
        long startNanos = System.nanoTime();
        command.run();
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private static double restoration(JsonNode report) {
        return report.requiredAt("/latency_ms/restoration/p50").doubleValue();
    }
}
