package dev.fiberlab.orchestrator.internal.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.orchestrator.internal.cli.SmallNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The comparisons of the three papers on planning, made again. Run it with {@code ./benchmark planning-papers}. */
public final class PlanningPapers {
    /** A row of Table 3 of Bhattacharya and others. */
    record Experiment(int requests, int highPercent, int wavelengths, int papersBest) {
        String demands() {
            return "plan --topology manhattan-6x6 --requests " + requests + " --rate-range 10-" + highPercent + "%";
        }

        String command() {
            return demands() + " --wavelengths " + wavelengths;
        }
    }

    private static final int[] REQUESTS = {50, 100, 150, 200, 300, 400};
    private static final int[] HIGH_PERCENTS = {30, 50, 75};
    private static final int[] WAVELENGTHS = {12, 28, 40, 50, 71, 95, 13, 34, 45, 59, 85, 105, 20, 38, 53, 75, 95, 121};
    private static final int[] PAPERS_BEST = {
        48, 97, 142, 197, 296, 393, 44, 98, 146, 192, 294, 395, 44, 99, 145, 198, 295, 398
    };
    static final List<Experiment> TABLE_3 = IntStream.range(0, WAVELENGTHS.length)
            .mapToObj(row ->
                    new Experiment(REQUESTS[row % 6], HIGH_PERCENTS[row / 6], WAVELENGTHS[row], PAPERS_BEST[row]))
            .toList();

    private static final List<String> REROUTERS = List.of("hstg", "tatg-sc", "tatg-sl");
    private static final int SEEDS = 3;

    private final Page page;

    private PlanningPapers(Page page) {
        this.page = page;
    }

    public static void main(String[] args) throws IOException {
        var page = new Page(
                Path.of(args.length > 0 ? args[0] : "docs/internals/planning-papers"),
                "# The planning papers' comparisons, made again\n\n`./benchmark planning-papers` writes this page. [Agreement with the planning papers](../planning-papers.md) has the method and the findings.\n");
        var papers = new PlanningPapers(page);
        papers.pathProtection();
        papers.reroutingAgainstProtection();
        papers.manhattan();
        page.save();
    }

    private static double figure(String command, String key) {
        return Outcome.of(command + " --json").json().get(key).asDouble();
    }

    private static double mean(String command, String key) {
        return IntStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToDouble(seed -> figure(command + " --seed " + seed, key))
                .average()
                .orElseThrow();
    }

    private void pathProtection() throws IOException {
        page.heading("Yao and Ramamurthy, figure 8");
        for (String protection : List.of("dedicated", "shared")) {
            var plot = new Plot("USNET, 2,208 units, " + protection, "Wavelengths", "Units carried", false);
            for (int wavelengths :
                    protection.equals("shared") ? List.of(4, 6, 8, 10, 12, 16) : List.of(4, 8, 12, 16, 20, 24)) {
                String plan = PlanningBenchmark.USNET + " --protection " + protection + " --wavelengths " + wavelengths;
                // With the time to finish them, one run of best gives the heuristics' figures too.
                JsonNode report = Outcome.of(plan + " --json --time-limit 6s").json();
                for (String algorithm : List.of("ssga", "isga", "tsga")) {
                    plot.add(
                            algorithm,
                            wavelengths,
                            report.get("cut_short").asBoolean()
                                    ? figure(plan + " --algorithm " + algorithm, "throughput")
                                    : report.requiredAt("/heuristics/" + algorithm + "/throughput")
                                            .asDouble());
                }
                plot.add("best", wavelengths, report.get("throughput").asDouble());
            }
            page.plot("usnet-" + protection, plot);
        }
    }

    private void reroutingAgainstProtection() throws IOException {
        page.heading("Bari and others, tables II and III");
        page.table(
                "Nodes",
                "Rates, of 192",
                "Wavelengths: dedicated",
                "shared",
                "H-STG",
                "Lightpaths: dedicated",
                "shared",
                "H-STG");
        Path file = Files.createTempFile("network", ".yaml");
        for (int nodes : List.of(6, 10, 14, 20, 30, 40)) {
            Files.writeString(file, SmallNetworks.ringWithChords(nodes, new SplittableRandom(nodes)));
            for (int highest : List.of(24, 48, 96)) {
                String plan = "plan --json --capacity 192 --wavelengths 256 --transceivers unlimited --topology " + file
                        + " --requests " + nodes * (nodes - 1) / 2 + " --rate-range 1.5625-" + highest / 1.92 + "%";
                List<JsonNode> reports = Stream.of("isga --protection dedicated", "isga --protection shared", "hstg")
                        .parallel()
                        .map(algorithm ->
                                Outcome.of(plan + " --algorithm " + algorithm).json())
                        .toList();
                reports.forEach(report -> assertThat(report.get("blocked")).isEmpty());
                page.row(Stream.concat(
                        Stream.of(nodes, "3 to " + highest),
                        Stream.of("wavelengths_needed", "lightpaths")
                                .flatMap(key -> reports.stream().map(report -> report.get(key)))));
            }
        }
        Files.delete(file);
    }

    private void manhattan() {
        page.heading("Bhattacharya and others, figures 9 to 11 and Table 3");
        page.table(
                "Requests",
                "Rates",
                "Wavelengths needed: H-STG",
                "TATG-SC",
                "TATG-SL",
                "Wavelengths given",
                "Carried: H-STG",
                "TATG-SC",
                "TATG-SL",
                "The paper's best");
        for (Experiment row : TABLE_3) {
            List<Object> cells = new ArrayList<>(List.of(row.requests(), "10-" + row.highPercent() + "%"));
            REROUTERS.forEach(
                    algorithm -> cells.add(mean(row.demands() + " --algorithm " + algorithm, "wavelengths_needed")));
            cells.add(row.wavelengths());
            REROUTERS.forEach(algorithm -> cells.add(mean(row.command() + " --algorithm " + algorithm, "carried")));
            cells.add(row.papersBest());
            page.row(cells.stream());
        }
    }
}
