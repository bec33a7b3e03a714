package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.cli.GroupInputs;
import dev.fiberlab.orchestrator.internal.cli.Outcome;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Figures 4.10 and 4.11 of Saleh's thesis: what the four architectures cost, by the size of the streams. */
final class GroupCosts {
    /** Each seed draws the same members at every rate. */
    private record Experiment(
            String name, String title, String options, int seeds, int groups, int firstNode, int nodes, int largest) {}

    private GroupCosts() {}

    static void addTo(Page page) throws IOException {
        String six = GroupInputs.sixNodeNetwork(Files.createDirectories(GroupPlanningBenchmark.FOLDER));
        page.heading("Saleh, figure 4.10: six nodes, 5 groups, `best`");
        compare(
                page,
                new Experiment(
                        "groups-six",
                        "Six nodes, 16 units a wavelength",
                        six + " --wavelengths 64 --time-limit 1s",
                        5,
                        5,
                        0,
                        6,
                        5),
                List.of(1, 2, 4, 6, 8, 10, 12, 14, 16));
        page.heading("Saleh, figure 4.11: USNET, 80 groups, `heuristic`");
        compare(
                page,
                new Experiment(
                        "groups-usnet",
                        "USNET, 192 units a wavelength",
                        "--topology usnet --capacity 192 --algorithm heuristic" + GroupPlanningBenchmark.AMPLE,
                        3,
                        80,
                        1,
                        24,
                        24),
                List.of(1, 3, 9, 12, 18, 24, 36, 48, 96, 192));
    }

    private static void compare(Page page, Experiment experiment, List<Integer> rates) throws IOException {
        var transceivers = new Plot(experiment.title(), "Units in a stream", "Transceivers", false);
        var wavelengths = new Plot(experiment.title(), "Units in a stream", "Wavelengths", false);
        List<String> cheapest = new ArrayList<>(List.of("Fewest transceivers"));
        for (int rate : rates) {
            List<JsonNode> reports = new ArrayList<>();
            for (int seed = 1; seed <= experiment.seeds(); seed++) {
                IntStream nodes = IntStream.range(experiment.firstNode(), experiment.firstNode() + experiment.nodes());
                reports.add(Outcome.of("plan --json " + experiment.options()
                                + GroupInputs.drawn(
                                        GroupPlanningBenchmark.FOLDER,
                                        experiment.groups(),
                                        nodes,
                                        experiment.largest(),
                                        () -> rate,
                                        new Random(seed)))
                        .json());
            }
            List<String> names =
                    Stream.of(Architecture.values()).map(Choices::name).toList();
            for (String name : names) {
                if (mean(reports, name, "carried") < experiment.groups()) {
                    throw new IllegalStateException(name + " left a group out at the rate " + rate);
                }
                transceivers.add(name, rate, mean(reports, name, "transceivers"));
                wavelengths.add(name, rate, mean(reports, name, "wavelengths_needed"));
            }
            cheapest.add(
                    Collections.min(names, Comparator.comparingDouble(name -> mean(reports, name, "transceivers"))));
        }
        page.plot(experiment.name() + "-transceivers", transceivers);
        page.table(Stream.concat(Stream.of("Units in a stream"), rates.stream().map(String::valueOf))
                .toArray(String[]::new));
        page.row(cheapest.stream());
        page.plot(experiment.name() + "-wavelengths", wavelengths);
    }

    private static double mean(List<JsonNode> reports, String architecture, String key) {
        return Launcher.figure(reports, "/architectures/" + architecture + "/" + key)
                .average()
                .orElseThrow();
    }
}
