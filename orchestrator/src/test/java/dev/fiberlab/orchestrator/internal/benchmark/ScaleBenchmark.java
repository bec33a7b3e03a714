package dev.fiberlab.orchestrator.internal.benchmark;

import static dev.fiberlab.orchestrator.internal.benchmark.Launcher.figure;
import static dev.fiberlab.orchestrator.internal.benchmark.Launcher.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;

/** Large labs, each in a JVM of its own. Run it with {@code ./benchmark scale}. */
public final class ScaleBenchmark {
    private static final Path FOLDER = Path.of("orchestrator/target/scale");
    private static final Path GABRIEL_500 = Path.of("../shared/topologies/node-link-json/topohub-gabriel-500-0.json");
    private static final String LARGE =
            " --runtime virtual --wavelengths 96 --transceivers 64 --connections 5000 --topology ";

    private final Scoreboard board = new Scoreboard();
    private final String cutBusiest;

    private ScaleBenchmark() throws IOException {
        Files.createDirectories(FOLDER);
        cutBusiest = "run " + Files.writeString(FOLDER.resolve("cut.yaml"), "version: 1\ncuts: [{busiest: true}]\n");
    }

    public static void main(String[] args) throws IOException {
        var benchmark = new ScaleBenchmark();
        benchmark.large("1,000 nodes", gabriel(1000), 120);
        if (Files.exists(GABRIEL_500)) {
            benchmark.large("TopoHub's gabriel-500-0", GABRIEL_500 + " --length-unit km", 30);
        } else {
            System.err.println("skipped TopoHub's gabriel-500-0, which is not at " + GABRIEL_500);
        }
        benchmark.local();
    }

    private static String gabriel(int nodes) {
        Path file = FOLDER.resolve("gabriel-" + nodes + ".yaml");
        Launcher.json("topology generate gabriel --force --nodes " + nodes + " --out " + file);
        return file.toString();
    }

    private void large(String name, String topology, int seconds) {
        long startNanos = System.nanoTime();
        Launcher.Measured run = Launcher.measured(cutBusiest + LARGE + topology);
        board.atMost(
                name + ", `virtual`, start to exit (s)",
                seconds,
                DoubleStream.of((System.nanoTime() - startNanos) / 1e9));
        board.atMost("Its peak resident memory (GB)", 8, DoubleStream.of(run.peakBytes() / 1e9));
        board.atLeast(
                "Its connections carried, of 5,000", 4500, figure(List.of(run.report()), "/connections/established"));
        board.plain("Its connections hit by the cut", figure(List.of(run.report()), "/recovery/affected"));
        board.atMost("Its connections lost", 0, figure(List.of(run.report()), "/recovery/lost"));
    }

    private void local() {
        List<JsonNode> starts = runs("run --connections 0 --topology " + gabriel(200), 3);
        board.atMost(
                "200 agents, `local`, convergence (s)",
                15,
                figure(starts, "/convergence_ms").map(millis -> millis / 1000));
        List<JsonNode> cuts = runs(
                cutBusiest
                        + " --topology usnet --wavelengths 160 --transceivers unlimited --connections 4000 --propagation 0 --switch-time 0",
                5);
        board.atLeast("USNET, `local`, connections hit by one cut", 500, figure(cuts, "/recovery/affected"));
        board.atMost("Those lost", 0, figure(cuts, "/recovery/lost"));
        board.atMost("Until the last is restored (ms)", 250, figure(cuts, "/latency_ms/restoration/max"));
    }
}
