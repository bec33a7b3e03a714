package dev.fiberlab.orchestrator.internal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** How long {@code topology show} takes on large files, each in a JVM of its own. Run it with {@code ./benchmark files}. */
public final class FilesBenchmark {
    private static final Path FOLDER = Path.of("orchestrator/target/files");
    private static final List<Integer> SIZES = List.of(2_500, 10_000, 40_000);
    private static final int TARGET_NODES = 10_000;
    private static final int RUNS = 3;

    private FilesBenchmark() {}

    public static void main(String[] args) throws IOException {
        var board = new Scoreboard();
        for (int nodes : SIZES) {
            Path yaml = FOLDER.resolve("gabriel-" + nodes + ".yaml");
            Launcher.json("topology generate gabriel --force --nodes " + nodes + " --out " + yaml);
            measure(board, nodes, "YAML", yaml);
            measure(board, nodes, "node-link JSON", converted(yaml, ".json"));
            measure(board, nodes, "GraphML", converted(yaml, ".graphml"));
        }
    }

    private static Path converted(Path yaml, String extension) {
        Path file = Path.of(yaml.toString().replace(".yaml", extension));
        Launcher.json("topology convert " + yaml + " --force --out " + file);
        return file;
    }

    private static void measure(Scoreboard board, int nodes, String format, Path file) throws IOException {
        double[] seconds = new double[RUNS];
        double[] megabytes = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long startNanos = System.nanoTime();
            Launcher.Measured run = Launcher.measured("topology show " + file);
            seconds[i] = (System.nanoTime() - startNanos) / 1e9;
            megabytes[i] = run.peakBytes() / 1e6;
            if (run.report().path("nodes").intValue() != nodes) {
                throw new IllegalStateException(
                        file + " was read with " + run.report().path("nodes") + " nodes");
            }
        }
        String figure = String.format(
                Locale.ROOT, "%,d nodes in %s (%.1f MB), start to exit (s)", nodes, format, Files.size(file) / 1e6);
        if (nodes == TARGET_NODES) {
            board.atMost(figure, 2, DoubleStream.of(seconds));
        } else {
            board.plain(figure, DoubleStream.of(seconds));
        }
        board.plain("Its peak resident memory (MB)", DoubleStream.of(megabytes));
    }
}
