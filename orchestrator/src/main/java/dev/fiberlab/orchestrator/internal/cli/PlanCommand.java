package dev.fiberlab.orchestrator.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.plan.GroupFiles;
import dev.fiberlab.orchestrator.internal.plan.GroupPlanner;
import dev.fiberlab.orchestrator.internal.plan.GroupReport;
import dev.fiberlab.orchestrator.internal.plan.GroupResult;
import dev.fiberlab.orchestrator.internal.plan.GroupTask;
import dev.fiberlab.orchestrator.internal.plan.GroupTaskReader;
import dev.fiberlab.orchestrator.internal.plan.PlanArguments;
import dev.fiberlab.orchestrator.internal.plan.PlanFiles;
import dev.fiberlab.orchestrator.internal.plan.PlanReader;
import dev.fiberlab.orchestrator.internal.plan.PlanReport;
import dev.fiberlab.orchestrator.internal.plan.PlanResult;
import dev.fiberlab.orchestrator.internal.plan.PlanTask;
import dev.fiberlab.orchestrator.internal.plan.Planner;
import dev.fiberlab.orchestrator.internal.report.OutputFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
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
final class PlanCommand implements Callable<Integer> {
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
        var story = new PlanStory(output.out(), task);
        output.tell(story::begin);
        try (var ctrlC = new CtrlC(output)) {
            PlanResult result = search(bar -> Planner.run(task, bar));
            ObjectNode report = PlanReport.of(result);
            if (folder != null) {
                PlanFiles.write(folder, result, report);
            }
            output.printOrTell(report, () -> story.tell(result));
            return status(ctrlC, result.verdict().violations());
        }
    }

    private int plan(GroupTask task) {
        OutputFolder folder = out == null ? null : OutputFolder.prepare(out, GroupFiles.NAMES);
        var story = new GroupPlanStory(output.out(), task);
        output.tell(story::begin);
        try (var ctrlC = new CtrlC(output)) {
            GroupResult result = search(bar -> GroupPlanner.run(task, bar));
            ObjectNode report = GroupReport.of(result);
            if (folder != null) {
                GroupFiles.write(folder, result, report);
            }
            output.printOrTell(report, () -> story.tell(result));
            return status(ctrlC, result.violations());
        }
    }

    private <R> R search(Function<DoubleConsumer, R> planner) {
        R result;
        try (var bar = ProgressBar.on(output.err())) {
            result = planner.apply(bar);
        }
        // Ctrl-C ends only the search, and must not keep the files from being written.
        Thread.interrupted();
        return result;
    }

    private static int status(CtrlC ctrlC, List<String> violations) {
        return ctrlC.wasPressed() ? ExitStatus.INTERRUPTED : ExitStatus.ofCheck(violations.isEmpty());
    }
}
