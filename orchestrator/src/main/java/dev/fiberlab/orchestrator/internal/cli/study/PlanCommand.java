package dev.fiberlab.orchestrator.internal.cli.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.CtrlC;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.cli.terminal.ProgressBar;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.study.planning.GroupFiles;
import dev.fiberlab.orchestrator.internal.study.planning.GroupReport;
import dev.fiberlab.orchestrator.internal.study.planning.GroupTask;
import dev.fiberlab.orchestrator.internal.study.planning.GroupTaskReader;
import dev.fiberlab.orchestrator.internal.study.planning.PlanArguments;
import dev.fiberlab.orchestrator.internal.study.planning.PlanFiles;
import dev.fiberlab.orchestrator.internal.study.planning.PlanReader;
import dev.fiberlab.orchestrator.internal.study.planning.PlanReport;
import dev.fiberlab.orchestrator.internal.study.planning.PlanTask;
import dev.fiberlab.path.internal.planning.driver.GroupPlanner;
import dev.fiberlab.path.internal.planning.driver.GroupResult;
import dev.fiberlab.path.internal.planning.driver.PlanResult;
import dev.fiberlab.path.internal.planning.driver.Planner;
import dev.fiberlab.path.internal.planning.driver.SearchBudget;
import dev.fiberlab.path.internal.planning.driver.SearchThreads;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Designs a network for known demands. */
@Command(
        name = "plan",
        sortOptions = false,
        description = {
            "Design lightpaths and routes for known demands or groups, and check the design.",
            "Ctrl-C keeps the best plan so far."
        })
public final class PlanCommand implements Callable<Integer> {
    @Mixin
    private PlanOptions options;

    @Mixin
    private Output output;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write the report, the design, a page that shows it and tables here. 'run --plan DIR' signals it.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        PlanArguments arguments = options.arguments();
        return options.groups() != null || GroupTaskReader.namesGroupReport(arguments)
                ? plan(GroupTaskReader.read(arguments, options.groups(), output::warn))
                : plan(PlanReader.read(arguments, output::warn));
    }

    private int plan(PlanTask task) {
        OutputFolder folder = out == null ? null : OutputFolder.prepare(out, PlanFiles.NAMES);
        var summary = new PlanSummary(output.out(), task);
        output.unlessJson(summary::begin);
        try (var ctrlC = new CtrlC(output)) {
            PlanResult result = search(
                    task.budget(), threads -> Planner.run(task.problem(), task.algorithm(), task.objective(), threads));
            ObjectNode report = PlanReport.of(task, result);
            if (folder != null) {
                PlanFiles.write(folder, result, report);
            }
            output.printJsonOr(report, () -> summary.print(result));
            return status(ctrlC, result.verdict().violations());
        }
    }

    private int plan(GroupTask task) {
        OutputFolder folder = out == null ? null : OutputFolder.prepare(out, GroupFiles.NAMES);
        var summary = new GroupPlanSummary(output.out(), task);
        output.unlessJson(summary::begin);
        try (var ctrlC = new CtrlC(output)) {
            GroupResult result = search(
                    task.budget(),
                    threads -> GroupPlanner.run(
                            task.topology(), task.groups(), task.architectures(), task.algorithm(), threads));
            ObjectNode report = GroupReport.of(task, result);
            if (folder != null) {
                GroupFiles.write(folder, result, report);
            }
            output.printJsonOr(report, () -> summary.print(result));
            return status(ctrlC, GroupReport.violations(result));
        }
    }

    private <R> R search(SearchBudget budget, Function<SearchThreads, R> planner) {
        R result;
        try (var bar = ProgressBar.on(output.err());
                var threads = new SearchThreads(budget, System::nanoTime, bar)) {
            result = planner.apply(threads);
        }
        // Ctrl-C ends only the search, and must not keep the files from being written.
        Thread.interrupted();
        return result;
    }

    private static int status(CtrlC ctrlC, List<String> violations) {
        return ctrlC.wasPressed() ? ExitStatus.INTERRUPTED : ExitStatus.ofCheck(violations.isEmpty());
    }
}
