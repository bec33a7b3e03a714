package dev.fiberlab.orchestrator.internal.cli.study;

import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.count;
import static dev.fiberlab.orchestrator.internal.cli.terminal.Phrases.line;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.study.planning.GroupReport;
import dev.fiberlab.orchestrator.internal.study.planning.GroupTask;
import dev.fiberlab.path.internal.core.multicast.Architecture;
import dev.fiberlab.path.internal.core.multicast.Group;
import dev.fiberlab.path.internal.planning.driver.GroupResult;
import dev.fiberlab.path.internal.planning.group.GroupDesign;
import dev.fiberlab.path.internal.planning.group.GroupMeasures;
import dev.fiberlab.path.internal.planning.ilp.Proof;
import dev.fiberlab.path.internal.planning.problem.GroupPlan;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints a plan for groups. */
final class GroupPlanSummary {

    private final PrintWriter out;
    private final GroupTask task;

    GroupPlanSummary(PrintWriter out, GroupTask task) {
        this.out = out;
        this.task = task;
    }

    void begin() {

        out.println(PlanPhrases.network(task.topology()));
        out.println(line("Groups", task.groups().size() + ", " + task.origin()));
        out.println(line(
                "Planner",
                Choices.name(task.algorithm()) + "; "
                        + task.architectures().stream().map(Choices::name).collect(Collectors.joining(", "))
                        + PlanPhrases.timeLimit(task.budget())));
    }

    void print(GroupResult result) {
        GroupResult.Entry cheapest = result.cheapest();
        GroupPlan plan = cheapest.plan();
        out.println();
        if (result.entries().size() > 1) {
            compare(result.entries());
            boolean even =
                    result.entries().stream().allMatch(entry -> entry.plan().throughput() == plan.throughput());
            out.println(line(
                    "Cheapest",
                    plan.shares().isEmpty()
                            ? "none, since no group is carried"
                            : Choices.name(cheapest.architecture()) + (even ? "" : ", of those that carry the most")));
        }
        out.println(line(
                "Carried",
                plan.shares().size() + " of " + count(task.groups().size(), "group") + ", whose members send "
                        + count(plan.throughput(), "unit")));
        out.println(line(
                "Design",
                count(plan.transceivers(), "transceiver") + ", " + count(plan.lightpaths(), "lightpath") + ", "
                        + count(plan.lightTrees(), "light-tree") + ", "
                        + PlanPhrases.wavelengths(plan.wavelengthsNeeded(), plan.wavelengthsSpanned())));
        if (!plan.channels().isEmpty()) {
            printMeasures(cheapest);
        }
        out.println(line(
                "Time",
                PlanPhrases.seconds(result.elapsedNanos())
                        + (result.interrupted() ? ", until it was interrupted" : "")));
        PlanPhrases.printCheck(
                out, GroupReport.violations(result), "every member that is carried can decode all the others");
        listBlocked(cheapest.design());
    }

    private void printMeasures(GroupResult.Entry entry) {
        GroupMeasures measures = entry.measures();
        int busiest = measures.busiestNode();
        out.println(line(
                "Streams",
                hops(entry) + " logical hops on average, " + measures.mostLogicalHops() + " at most; "
                        + count(measures.electronicSwitching(), "unit") + " switched electronically"));
        out.println(line(
                "Busiest",
                "node " + task.topology().nodes().get(busiest).id() + ", with "
                        + count(measures.channels().get(busiest), "channel") + " in or out and "
                        + count(measures.switchedUnits().get(busiest), "unit") + " switched"));
        // A tree to the members of two groups at once could cost less, but the architectures have none.
        boolean hasTrees = Set.of(Architecture.HUBBED, Architecture.ALL_OPTICAL).contains(entry.architecture());
        Proof proof = Objects.requireNonNullElse(entry.proof(), new Proof(false, 0, "", false, 0));
        PlanPhrases.printProof(
                out,
                new Proof(
                        entry.optimal(),
                        entry.bound(),
                        proof.restriction(),
                        proof.optimalIfRestricted(),
                        proof.restrictedBound()),
                "at least %d transceivers, if it is " + Choices.name(entry.architecture()) + " and carries these groups"
                        + (hasTrees ? " on trees that each reach the members of one" : ""));
    }

    private static String hops(GroupResult.Entry entry) {
        return String.format(Locale.ROOT, "%.2f", entry.measures().logicalHops());
    }

    private void compare(List<GroupResult.Entry> entries) {
        TextTable table = new TextTable()
                .left("Architecture")
                .right("Groups", "Transceivers", "Bound", "Wavelengths", "Hops", "Switched")
                .left("Busiest");
        entries.forEach(entry -> table.row(
                Choices.name(entry.architecture()),
                entry.plan().shares().size(),
                entry.plan().transceivers(),
                entry.bound(),
                entry.plan().wavelengthsNeeded(),
                hops(entry),
                entry.measures().electronicSwitching(),
                entry.plan().channels().isEmpty()
                        ? ""
                        : task.topology()
                                .nodes()
                                .get(entry.measures().busiestNode())
                                .id()));
        table.print(out);
        out.println();
    }

    private void listBlocked(GroupDesign design) {
        if (design.refusals().isEmpty()) {
            return;
        }
        TextTable table =
                new TextTable().left("Not carried").right("Members", "Rate").left("Why");
        design.refusals().entrySet().stream()
                .sorted(Comparator.comparing(entry -> !entry.getValue().certain()))
                .limit(PlanPhrases.MOST_ROWS)
                .forEach(entry -> {
                    Group group = task.groups().get(entry.getKey());
                    table.row(
                            group.id(),
                            group.size(),
                            group.rate(),
                            entry.getValue().reason());
                });
        out.println();
        table.print(out);
        Phrases.printRest(out, design.refusals().size() - PlanPhrases.MOST_ROWS, "groups.csv");
    }
}
