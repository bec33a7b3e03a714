package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.cli.GroupInputs;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The targets of {@code plan --groups}. */
public final class GroupPlanningBenchmark {
    static final Path FOLDER = Path.of("orchestrator/target/group-planning");
    static final String AMPLE = " --wavelengths 1024 --transceivers unlimited";
    private static final int SEEDS = 3;

    private final Scoreboard board = new Scoreboard();

    private GroupPlanningBenchmark() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        var benchmark = new GroupPlanningBenchmark();
        benchmark.abilene("exact", "opaque", 100);
        benchmark.abilene("exact", "transparent", 52);
        benchmark.abilene("exact", "hubbed", 45);
        benchmark.abilene("exact", "all-optical", 55);
        benchmark.abilene("restricted", "transparent", 56);
        benchmark.abilene("restricted", "hubbed", 48);
        for (String architecture : List.of("opaque", "transparent", "hubbed")) {
            benchmark.smallCases(architecture);
        }
        for (Architecture architecture : Architecture.values()) {
            benchmark.usnet("heuristic", Choices.name(architecture));
        }
        benchmark.usnet("cycles", "transparent");
        benchmark.usnet("hub", "transparent");
    }

    private static DoubleStream seconds(List<JsonNode> reports) {
        return Launcher.figure(reports, "/elapsed_ms").map(millis -> millis / 1000);
    }

    /** A design that leaves a group out meets no target. */
    private static JsonNode whole(JsonNode report) {
        if (!report.get("blocked").isEmpty()) {
            throw new IllegalStateException("not carried: " + report.get("blocked"));
        }
        return report;
    }

    private void abilene(String algorithm, String architecture, int target) throws IOException {
        JsonNode report = whole(Launcher.json("plan " + GroupInputs.abilene(FOLDER) + " --time-limit 55s --algorithm "
                + algorithm + " --architecture " + architecture));
        boolean proved = report.get("optimal").asBoolean()
                || report.at("/restricted/optimal").asBoolean();
        board.atMost(
                "Abilene, `" + algorithm + "`, `" + architecture + "`, transceivers ("
                        + (proved ? "proved" : "not proved") + ")",
                target,
                Launcher.figure(List.of(report), "/transceivers"));
        board.atMost("Its time (s)", 60, seconds(List.of(report)));
    }

    /** Where no optimum is proved, the gap is to the solver's bound, and so is too large if anything. */
    private void smallCases(String architecture) throws IOException {
        List<Double> best = new ArrayList<>();
        List<Double> heuristic = new ArrayList<>();
        int proved = 0;
        for (int seed = 0; seed <= SEEDS; seed++) {
            var random = new Random(seed);
            String plan = "plan --json --architecture " + architecture + " "
                    + (seed == 0
                            ? GroupInputs.abilene(FOLDER)
                            : GroupInputs.sixNodeNetwork(FOLDER) + " --wavelengths 32"
                                    + GroupInputs.drawn(
                                            FOLDER, 5, IntStream.range(0, 6), 5, () -> random.nextInt(1, 17), random));
            JsonNode exact = whole(
                    Outcome.of(plan + " --algorithm exact --time-limit 20s").json());
            proved += exact.get("optimal").asBoolean() ? 1 : 0;
            best.add(percentAbove(exact, plan + " --time-limit 2s"));
            heuristic.add(percentAbove(exact, plan + " --algorithm heuristic"));
        }
        board.atMost(
                "`" + architecture + "`, `best` in 2 s above the bound of `exact`, worst of " + best.size() + " cases, "
                        + proved + " proved (%)",
                8,
                DoubleStream.of(Collections.max(best)));
        board.plain("The same for `heuristic` (%)", DoubleStream.of(Collections.max(heuristic)));
    }

    private static double percentAbove(JsonNode exact, String command) {
        return 100
                * (whole(Outcome.of(command).json()).get("transceivers").asDouble()
                                / exact.get("bound").asDouble()
                        - 1);
    }

    /** With the rates and the capacity of section 5.5. */
    private void usnet(String algorithm, String architecture) throws IOException {
        List<JsonNode> reports = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            var random = new Random(seed);
            reports.add(whole(Launcher.json("plan --topology usnet --capacity 32" + AMPLE + " --algorithm " + algorithm
                    + " --architecture " + architecture
                    + GroupInputs.drawn(
                            FOLDER, 100, IntStream.rangeClosed(1, 24), 24, () -> random.nextInt(1, 9), random))));
        }
        board.atMost("USNET, 100 groups, `" + algorithm + "`, `" + architecture + "` (s)", 2, seconds(reports));
    }
}
