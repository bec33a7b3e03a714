package dev.fiberlab.orchestrator.internal.cli.study;

import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.count;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.formats.settings.Engines;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.study.simulation.ComparedMethod;
import dev.fiberlab.orchestrator.internal.study.simulation.ConnectionWorkload;
import dev.fiberlab.orchestrator.internal.study.simulation.Estimate;
import dev.fiberlab.orchestrator.internal.study.simulation.GroupWorkload;
import dev.fiberlab.orchestrator.internal.study.simulation.OfferedTraffic;
import dev.fiberlab.orchestrator.internal.study.simulation.PointResult;
import dev.fiberlab.orchestrator.internal.study.simulation.SampleSize;
import dev.fiberlab.orchestrator.internal.study.simulation.SimulationReport;
import dev.fiberlab.orchestrator.internal.study.simulation.Study;
import dev.fiberlab.orchestrator.internal.study.simulation.Workload;
import dev.fiberlab.path.internal.core.model.Protection;
import dev.fiberlab.path.internal.core.search.Engine;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Prints what a simulation does, and then its results as a table with a row for each point. */
final class SimulationSummary {
    private static final MathContext DIGITS = new MathContext(3);

    private final PrintWriter out;
    private final Study study;

    SimulationSummary(PrintWriter out, Study study) {
        this.out = out;
        this.study = study;
    }

    void begin() {
        SampleSize sampleSize = study.sampleSize();
        line("Network", Phrases.network(study.topology()) + "; seed " + study.seed());
        Workload workload = study.workload();
        if (workload instanceof ConnectionWorkload connections) {
            printTraffic(connections.traffic());
        } else if (workload instanceof GroupWorkload groups) {
            line("Traffic", groups.description());
        }
        if (study.loadsGuessed()) {
            line("Loads", guessedLoads());
        }
        line(
                "Requests",
                grouped(sampleSize.requests()) + " for each point, in "
                        + (sampleSize.replications() == 1
                                ? sampleSize.batches() + " batches"
                                : sampleSize.replications() + " replications")
                        + ", after a warm-up");
        if (workload instanceof ConnectionWorkload connections) {
            printRouting(connections.engines());
        } else if (workload instanceof GroupWorkload groups) {
            line(
                    "Routing",
                    groups.algorithms().stream().map(Choices::name).collect(Collectors.joining(", "))
                            + "; shortest paths, first-fit");
        }
        out.flush();
    }

    private void printTraffic(OfferedTraffic traffic) {
        line("Traffic", traffic(traffic));
        List<Protection> protections = traffic.protections();
        if (!protections.stream().allMatch(Protection::isPlain)) {
            line(
                    "Recovery",
                    protections.stream().map(SimulationSummary::describe).collect(Collectors.joining("; ")));
        }
    }

    private void printRouting(List<Engine> engines) {
        if (engines.size() == 1) {
            line("Routing", Engines.describe(engines.get(0)));
        } else {
            engines.stream()
                    .filter(engine -> !Engines.turnedOff(engine).isEmpty())
                    .findFirst()
                    .ifPresent(engine -> line(
                            "Routing",
                            engine.algorithm().id() + " with " + String.join(" and ", Engines.turnedOff(engine))));
        }
    }

    String guessedLoads() {
        return study.loadsErlang().stream().map(Numbers::format).collect(Collectors.joining(", "))
                + " Erlang, picked to suit the network's size; --load sets others";
    }

    void print(List<PointResult> results, long elapsedNanos) {
        TextTable table = new TextTable()
                .left("Algorithm", "Policy", "k", "Assignment")
                .right("Load", "Requests blocked (%)", "Bandwidth blocked (%)", "Requests/s")
                .left("Main cause");
        boolean sweep = study.workload().methodCount() > 1;
        for (PointResult result : results) {
            ComparedMethod method = result.method();
            table.row(
                    sweep ? method.algorithm() : "",
                    sweep ? Objects.toString(method.policy(), "") : "",
                    sweep ? Objects.toString(method.k(), "") : "",
                    sweep && study.workload() instanceof ConnectionWorkload ? Choices.name(method.assignment()) : "",
                    Numbers.format(result.loadErlang()),
                    percent(result.all().ofRequests()),
                    percent(result.all().ofBandwidth()),
                    grouped(result.requestsPerSecond()),
                    mainCause(result));
        }
        out.println();
        table.print(out);
        out.println();
        out.printf(
                Locale.ROOT,
                "Brackets hold 95%% confidence intervals. Requests/s is of one thread; %s took %.1f s.%n",
                count(study.threads(), "thread"),
                elapsedNanos / 1e9);
        out.println("--json and --out DIR also give the blocking by rate and by cause.");
    }

    private String traffic(OfferedTraffic traffic) {
        String demands = count(traffic.flows().size(), "demand");
        if (traffic.rates().isEmpty()) {
            return demands + ", equally likely, each with its own rate";
        }
        return (traffic.flows().isEmpty() ? "all pairs, equally likely" : demands + ", each with its share")
                + (traffic.rates().size() == 1 ? "; rate " : "; rates ")
                + traffic.rates().stream().map(String::valueOf).collect(Collectors.joining(", "))
                + " of " + study.topology().capacity();
    }

    private static String describe(Protection protection) {
        return Choices.name(protection.scheme())
                + (protection.isPlain()
                        ? ""
                        : protection.lightpathLevel() ? " at the lightpath level" : " at the connection level")
                + (protection.hasBackup() ? ", disjoint by " + Choices.name(protection.diversity()) : "");
    }

    private static String mainCause(PointResult result) {
        return result.byCause().entrySet().stream()
                .max(Comparator.comparingLong(entry -> entry.getValue().blocked()))
                .map(entry -> SimulationReport.name(entry.getKey()))
                .orElse("");
    }

    /** The upper bound gets three significant digits, and the other two figures as many decimals. */
    private static String percent(Estimate estimate) {
        BigDecimal high = BigDecimal.valueOf(100 * estimate.high()).round(DIGITS);
        String figure = "%." + Math.max(0, DIGITS.getPrecision() - high.precision() + high.scale()) + "f";
        return String.format(
                Locale.ROOT,
                figure + " [" + figure + ", " + figure + "]",
                100 * estimate.value(),
                100 * estimate.low(),
                100 * estimate.high());
    }

    private static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private void line(String label, String text) {
        out.println(Phrases.line(label, text));
    }
}
