package dev.fiberlab.orchestrator.internal.cli.study;

import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.count;
import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.line;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.study.planning.PlanTask;
import dev.fiberlab.path.internal.core.model.Node;
import dev.fiberlab.path.internal.core.model.ServiceSpec;
import dev.fiberlab.path.internal.planning.driver.PlanIds;
import dev.fiberlab.path.internal.planning.driver.PlanResult;
import dev.fiberlab.path.internal.planning.problem.Objective;
import dev.fiberlab.path.internal.planning.problem.Plan;
import dev.fiberlab.path.internal.planning.problem.Problem;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Prints a plan. */
final class PlanSummary {

    private final PrintWriter out;
    private final PlanTask task;
    private final Problem problem;

    PlanSummary(PrintWriter out, PlanTask task) {
        this.out = out;
        this.task = task;
        problem = task.problem();
    }

    void begin() {
        out.println(PlanPhrases.network(problem.topology()));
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
                        + (problem.demands().stream().anyMatch(ServiceSpec::hasBackup)
                                ? ", " + Choices.name(problem.diversity()) + "-disjoint"
                                : "")
                        + (problem.lightpathLevel() ? ", at the lightpath level" : "")
                        + PlanPhrases.timeLimit(task.budget())));
    }

    void print(PlanResult result) {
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
                        + count(2L * plan.lightpaths().size(), "transceiver") + ", "
                        + PlanPhrases.wavelengths(plan.wavelengthsNeeded(), plan.wavelengthsSpanned())));
        out.println(line(
                "Time",
                PlanPhrases.seconds(result.elapsedNanos())
                        + (result.interrupted()
                                ? ", until it was interrupted"
                                : result.cutShort() ? "; a heuristic was stopped before its end" : "")));
        if (result.proof() != null) {
            PlanPhrases.printProof(
                    out,
                    result.proof(),
                    task.objective() == Objective.TRAFFIC
                            ? "at most %d units"
                            : "at least %d " + Choices.name(task.objective()) + ", if it carries as much");
        }
        PlanPhrases.printCheck(
                out,
                result.verdict().violations(),
                "replayed " + count(result.verdict().replays().size(), "single failure"));
        listBlocked(result);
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
                .limit(PlanPhrases.MOST_ROWS)
                .forEach(entry -> {
                    ServiceSpec demand = problem.demands().get(entry.getKey());
                    table.row(
                            PlanIds.demand(entry.getKey()),
                            nodes.get(demand.source()).id(),
                            nodes.get(demand.target()).id(),
                            demand.rate(),
                            entry.getValue().reason());
                });
        out.println();
        table.print(out);
        Phrases.printRest(out, result.obstacles().size() - PlanPhrases.MOST_ROWS, "demands.csv");
    }
}
