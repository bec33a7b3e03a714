package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.orchestrator.internal.cli.SmallNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The targets of {@code plan}. Run it with {@code ./benchmark planning}. */
public final class PlanningBenchmark {
    static final String USNET = "plan --topology usnet --transceivers unlimited --units 2208 --rates 1,4";
    private static final Path FOLDER = Path.of("orchestrator/target/planning");
    private static final Path GERMANY50 = Path.of("../shared/topologies/sndlib-native/germany50.txt");

    private final Scoreboard board = new Scoreboard();

    private PlanningBenchmark() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        var benchmark = new PlanningBenchmark();
        benchmark.manhattan();
        benchmark.usnet("dedicated");
        benchmark.usnet("shared");
        benchmark.smallNetworks();
        if (Files.exists(GERMANY50)) {
            benchmark.live();
        } else {
            System.err.println("skipped SNDlib's germany50, which is not at " + GERMANY50);
        }
    }

    private void manhattan() {
        String plan = "plan --topology manhattan-6x6 --requests 400 --rate-range 10-75%";
        List<JsonNode> tatg = Launcher.runs(plan + " --algorithm tatg-sc", 5);
        board.atMost("Manhattan, `tatg-sc`, wavelengths", 45, Launcher.figure(tatg, "/wavelengths_needed"));
        board.atMost("Its time (s)", 1, seconds(tatg));
        board.atMost(
                "Manhattan, `best` in 30 s, wavelengths",
                32,
                Launcher.figure(Launcher.runs(plan + " --time-limit 30s", 1), "/wavelengths_needed"));
        long met = PlanningPapers.TABLE_3.stream()
                .filter(row -> Outcome.of(row.command() + " --time-limit 300ms --json")
                                .json()
                                .get("carried")
                                .asInt()
                        >= row.papersBest())
                .count();
        board.atLeast(
                "Experiments of Table 3 in which `best` carries the paper's best", 18, DoubleStream.of((double) met));
    }

    private static DoubleStream seconds(List<JsonNode> reports) {
        return Launcher.figure(reports, "/elapsed_ms").map(millis -> millis / 1000);
    }

    private void usnet(String protection) {
        String plan = USNET + " --protection " + protection + " --wavelengths ";
        int wavelengths = IntStream.rangeClosed(4, 16)
                .boxed()
                .min(Comparator.comparingDouble(
                        count -> Math.abs(throughput(Outcome.of(plan + count + " --algorithm isga --json")
                                        .json())
                                - 0.7 * 2208)))
                .orElseThrow();
        JsonNode isga = Launcher.json(plan + wavelengths + " --algorithm isga");
        JsonNode tsga = Launcher.json(plan + wavelengths + " --algorithm tsga");
        JsonNode best = Launcher.json(plan + wavelengths);
        board.plain(
                "USNET, `" + protection + "`, " + wavelengths + " wavelengths: share that `isga` carries",
                DoubleStream.of(throughput(isga) / 2208));
        board.atMost("Its time (s)", 1, seconds(List.of(isga)));
        board.atMost("The time of `tsga` (s)", 30, seconds(List.of(tsga)));
        board.plain("`tsga` over `isga`", DoubleStream.of(throughput(tsga) / throughput(isga)));
        board.atLeast("`best` over `isga`", 1.1, DoubleStream.of(throughput(best) / throughput(isga)));
    }

    private static double throughput(JsonNode report) {
        return report.get("throughput").asDouble();
    }

    /** A ring with chords, and about twice the traffic that fits. */
    private void smallNetworks() throws IOException {
        List<Double> gaps = new ArrayList<>();
        int tried = 0;
        for (int nodes = 4; nodes <= 6; nodes++) {
            for (String protection : List.of("dedicated", "shared", "restore")) {
                for (int seed = 1; seed <= 2; seed++, tried++) {
                    Path file = Files.writeString(
                            FOLDER.resolve("small.yaml"),
                            SmallNetworks.ringWithChords(nodes, new SplittableRandom(seed + 10L * nodes)));
                    String plan = "plan --json --capacity 4 --rates 1,2,3 --transceivers unlimited --topology " + file
                            + " --wavelengths " + seed + " --requests " + (2 + seed) * nodes + " --protection "
                            + protection + " --seed " + seed;
                    double found =
                            throughput(Outcome.of(plan + " --time-limit 1s").json());
                    JsonNode exact = Outcome.of(plan + " --algorithm exact --time-limit 10s")
                            .json();
                    if (exact.get("optimal").asBoolean()) {
                        gaps.add(100 * (1 - found / throughput(exact)));
                    }
                }
            }
        }
        board.atMost(
                "4 to 6 nodes, `best` in 1 s below the optimum, mean of the " + gaps.size() + " of " + tried
                        + " that are proved (%)",
                3,
                gaps.stream().mapToDouble(gap -> gap).average().stream());
    }

    private void live() {
        Path out = FOLDER.resolve("germany50");
        List<JsonNode> plan = List.of(Launcher.json("plan --topology " + GERMANY50 + " --out " + out));
        List<JsonNode> run = List.of(Launcher.json("run --cut-each --plan " + out));
        board.atLeast("germany50, its own demands that are planned", 662, Launcher.figure(plan, "/carried"));
        board.plain("Hit in `local` by `--cut-each`", Launcher.figure(run, "/recovery/affected"));
        board.plain("Those restored as planned", Launcher.figure(run, "/recovery/as_planned"));
        board.atMost("Those lost", 0, Launcher.figure(run, "/recovery/lost"));
    }
}
