package dev.fiberlab.orchestrator.internal.cli;

import static dev.fiberlab.orchestrator.internal.cli.Prose.count;
import static dev.fiberlab.orchestrator.internal.cli.Prose.line;

import dev.fiberlab.orchestrator.internal.exact.Proof;
import dev.fiberlab.orchestrator.internal.input.Choices;
import dev.fiberlab.orchestrator.internal.input.Durations;
import dev.fiberlab.orchestrator.internal.plan.PlanDocument;
import dev.fiberlab.orchestrator.internal.plan.PlanResult;
import dev.fiberlab.orchestrator.internal.plan.PlanTask;
import dev.fiberlab.path.internal.network.Node;
import dev.fiberlab.path.internal.plan.Objective;
import dev.fiberlab.path.internal.plan.Plan;
import dev.fiberlab.path.internal.plan.Problem;
import dev.fiberlab.path.internal.plan.Requirement;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tells of a plan on a terminal. */
final class PlanStory {
    private static final int MOST_ROWS = 8;

    private final PrintWriter out;
    private final PlanTask task;
    private final Problem problem;

    PlanStory(PrintWriter out, PlanTask task) {
        this.out = out;
        this.task = task;
        problem = task.problem();
    }

    void begin() {
        out.println(line(
                "Network",
                Prose.network(problem.topology()) + ", "
                        + count(problem.topology().capacity(), "unit") + " a wavelength"));
        out.println(line(
                "Demands",
                problem.demands().size() + ", of " + count(problem.offeredUnits(), "unit") + " in all, "
                        + task.origin()));
        String schemes = problem.demands().stream()
                .map(demand -> Choices.name(demand.scheme()))
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        out.println(line(
                "Planner",
                task.algorithm()
                        + (schemes.isEmpty() ? "" : "; protection " + schemes)
                        + (problem.demands().stream().anyMatch(Requirement::hasBackup)
                                ? ", " + Choices.name(problem.diversity()) + "-disjoint"
                                : "")
                        + (problem.lightpathLevel() ? ", at the lightpath level" : "")
                        + (task.effort().limitNanos() == Long.MAX_VALUE
                                ? ""
                                : "; for up to "
                                        + Durations.format(task.effort().limitNanos()))));
    }

    void tell(PlanResult result) {
        Plan plan = result.plan();
        out.println();
        if (result.heuristics().size() > 1) {
            compare(result);
        }
        out.println(line(
                "Carried",
                plan.routings().size() + " of " + count(problem.demands().size(), "demand") + ", " + plan.throughput()
                        + " of " + count(problem.offeredUnits(), "unit")));
        out.println(line(
                "Design",
                count(plan.lightpaths().size(), "lightpath") + ", "
                        + count(2L * plan.lightpaths().size(), "transceiver") + ", at most "
                        + count(plan.wavelengthsNeeded(), "wavelength") + " on a fiber"
                        + (plan.wavelengthsSpanned() > plan.wavelengthsNeeded()
                                ? ", in a band of " + plan.wavelengthsSpanned()
                                : "")));
        out.println(line(
                "Time",
                String.format(Locale.ROOT, "%.2f s", result.elapsedNanos() / 1e9)
                        + (result.interrupted()
                                ? ", until it was interrupted"
                                : result.cutShort() ? "; a heuristic was stopped before its end" : "")));
        if (result.proof() != null) {
            tell(
                    out,
                    result.proof(),
                    task.objective() == Objective.TRAFFIC
                            ? "at most %d units"
                            : "at least %d " + Choices.name(task.objective()) + ", if it carries as much");
        }
        tellCheck(
                out,
                result.verdict().violations(),
                "replayed " + count(result.verdict().replays().size(), "single failure"));
        listBlocked(result);
    }

    /** The format words a bound. */
    @SuppressWarnings("AnnotateFormatMethod")
    static void tell(PrintWriter out, Proof proof, String bound) {
        out.println(line(
                "Proof",
                (proof.optimal() ? "optimal: " : "not proved optimal: ") + "any plan has "
                        + String.format(Locale.ROOT, bound, proof.bound())));
        if (!proof.restriction().isEmpty()) {
            out.println(line(
                    "",
                    "with only " + proof.restriction() + ": "
                            + (proof.optimalIfRestricted()
                                    ? "none is better"
                                    : String.format(Locale.ROOT, bound, proof.restrictedBound()))));
        }
    }

    static void tellCheck(PrintWriter out, List<String> violations, String whatWasDone) {
        out.println(line(
                "Check",
                violations.isEmpty()
                        ? "no violation; " + whatWasDone
                        : "FAILED: " + count(violations.size(), "finding")));
        violations.stream().limit(MOST_ROWS).forEach(finding -> out.println(line("", finding)));
    }

    private void compare(PlanResult result) {
        TextTable table = new TextTable().left("Planner").right("Units", "Wavelengths", "Lightpaths");
        result.heuristics()
                .forEach((heuristic, score) ->
                        table.row(heuristic.id(), score.throughput(), score.wavelengths(), score.lightpaths()));
        Objective.Score score = Objective.Score.of(result.plan());
        table.row(task.algorithm(), score.throughput(), score.wavelengths(), score.lightpaths());
        table.print(out);
        out.println();
    }

    /** What no design could carry comes first. */
    private void listBlocked(PlanResult result) {
        if (result.obstacles().isEmpty()) {
            return;
        }
        TextTable table =
                new TextTable().left("Not carried", "From", "To").right("Rate").left("Why");
        List<Node> nodes = problem.topology().nodes();
        result.obstacles().entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().cause().equals("no_capacity")))
                .limit(MOST_ROWS)
                .forEach(entry -> {
                    Requirement demand = problem.demands().get(entry.getKey());
                    table.row(
                            PlanDocument.demandId(entry.getKey()),
                            nodes.get(demand.source()).id(),
                            nodes.get(demand.target()).id(),
                            demand.rate(),
                            entry.getValue().reason());
                });
        out.println();
        table.print(out);
        if (result.obstacles().size() > MOST_ROWS) {
            out.println(
                    "and " + (result.obstacles().size() - MOST_ROWS) + " more, which --out DIR lists in demands.csv");
        }
    }
}
