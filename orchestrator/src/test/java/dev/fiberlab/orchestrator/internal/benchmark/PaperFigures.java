package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Figures 10 to 16 of Yao and Ramamurthy, made again with {@code fiberlab simulate}. Run it with {@code ./benchmark paper}. */
public final class PaperFigures {
    private record Network(String topology, int wavelengths, List<Integer> loads) {
        /** The paper has three transceivers for every two wavelengths. */
        String options(int width) {
            return "simulate --replications 4 --topology " + topology + " --wavelengths " + width + " --transceivers "
                    + width * 3 / 2;
        }

        int middleLoad() {
            return loads.get(1);
        }
    }

    private static final List<Network> NETWORKS = List.of(
            new Network("nsfnet", 16, List.of(700, 800, 900, 1000)),
            new Network("eon", 24, List.of(1400, 1550, 1700, 1850)));
    private static final String LITERAL = " --policy lr --no-regeneration";
    private static final String PAPERS_COUNT = " --requests 300000";

    private final Network network;
    private final Page page;

    private PaperFigures(Network network, Page page) {
        this.network = network;
        this.page = page;
    }

    public static void main(String[] args) throws IOException {
        var page = new Page(
                Path.of(args.length > 0 ? args[0] : "docs/internals/paper"),
                "# The paper's figures, made again\n\n`./benchmark paper` writes this page. [Agreement with the paper](../paper.md) has the method and the findings.\n");
        for (Network network : NETWORKS) {
            page.heading(network.topology());
            new PaperFigures(network, page).draw();
        }
        page.save();
    }

    private void draw() throws IOException {
        Function<JsonNode, String> byPolicy = result -> result.get("policy").asText();
        Function<JsonNode, String> byK = result -> "k=" + result.get("k").asInt();

        Plot policies = blockingPlot("Figure 10: policies");
        addBlocking(policies, PAPERS_COUNT + " --policy lph,lvh,lr,balanced", byPolicy);
        publish("policies", policies);

        Plot literal = blockingPlot("Figure 10: policies, no regeneration");
        addBlocking(literal, PAPERS_COUNT + " --policy lph,lvh,lr --no-regeneration", byPolicy);
        publish("policies-literal", literal);

        Plot k = blockingPlot("Figure 11: k, no pruning, no regeneration");
        addBlocking(k, PAPERS_COUNT + LITERAL + " --no-pruning -k 1,2,3,4,5", byK);
        publish("k", k);

        Plot pruning = blockingPlot("Figure 12: pruning, no regeneration");
        addBlocking(pruning, PAPERS_COUNT + LITERAL + " -k 2,3", byK.andThen(name -> name + ", pruning"));
        addBlocking(pruning, PAPERS_COUNT + LITERAL + " --no-pruning -k 3,5", byK.andThen(name -> name + ", none"));
        publish("pruning", pruning);

        Plot layered = blockingPlot("Figure 14: link bundled against layered");
        addBlocking(layered, " --requests 100000 --policy lr -k 1,3,5", byK);
        addBlocking(layered, " --requests 100000" + LITERAL, result -> "k=3, no regeneration");
        addBlocking(layered, " --requests 100000 --policy lr --algorithm layered", result -> "layered");
        publish("layered", layered);

        publish("time-k", timeByK());
        publish("time-wavelengths", timeByWavelengths());
    }

    private Plot blockingPlot(String title) {
        return new Plot(title + " (" + network.topology() + ")", "Load in Erlang", "Bandwidth blocked (%)", false);
    }

    private void addBlocking(Plot plot, String options, Function<JsonNode, String> line) {
        String loads = network.loads().stream().map(String::valueOf).collect(Collectors.joining(","));
        for (JsonNode result : Launcher.json(network.options(network.wavelengths()) + " --load " + loads + options)
                .get("results")) {
            plot.add(
                    line.apply(result),
                    result.get("load").asInt(),
                    percent(result, "/bandwidth_blocking"),
                    percent(result, "/bandwidth_blocking_ci/0"),
                    percent(result, "/bandwidth_blocking_ci/1"));
        }
    }

    private Plot timeByK() {
        var plot = new Plot(
                "Figure 13: time against k, no regeneration (" + network.topology() + ")",
                "k",
                "Microseconds a request",
                false);
        for (int k = 1; k <= 5; k++) {
            addTime(plot, "pruning", k, network.wavelengths(), LITERAL + " --requests 4000000 -k " + k);
            addTime(plot, "no pruning", k, network.wavelengths(), LITERAL + " --no-pruning --requests 4000000 -k " + k);
        }
        return plot;
    }

    private Plot timeByWavelengths() {
        var plot = new Plot(
                "Figures 15 and 16: time against wavelengths (" + network.topology() + ")",
                "Wavelengths",
                "Microseconds a request",
                true);
        for (int width : List.of(8, 16, 32, 64)) {
            addTime(plot, "cgsp, k=3", width, width, " --policy lr --requests 4000000");
            addTime(
                    plot,
                    "layered",
                    width,
                    width,
                    " --policy lr --algorithm layered --requests 30000 --warm-up " + load(width));
        }
        return plot;
    }

    private int load(int width) {
        return network.middleLoad() * width / network.wavelengths();
    }

    private void addTime(Plot plot, String line, int x, int width, String options) {
        double micros = 1e6
                / Launcher.json(network.options(width) + " --threads 1 --load " + load(width) + options)
                        .requiredAt("/results/0/requests_per_second")
                        .asDouble();
        plot.add(line, x, micros);
    }

    private void publish(String name, Plot plot) throws IOException {
        page.plot(network.topology() + "-" + name, plot);
    }

    private static double percent(JsonNode result, String pointer) {
        return 100 * result.requiredAt(pointer).asDouble();
    }

    /** Bandwidth blocking in percent, with half of its interval. */
    static String blocking(JsonNode result) {
        double value = percent(result, "/bandwidth_blocking");
        return String.format(Locale.ROOT, "%.2f ± %.2f", value, percent(result, "/bandwidth_blocking_ci/1") - value);
    }
}
