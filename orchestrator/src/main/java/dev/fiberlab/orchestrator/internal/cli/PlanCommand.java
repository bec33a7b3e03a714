package dev.fiberlab.orchestrator.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.plan.GroupFiles;
import dev.fiberlab.orchestrator.internal.plan.GroupPlanner;
import dev.fiberlab.orchestrator.internal.plan.GroupReport;
import dev.fiberlab.orchestrator.internal.plan.GroupResult;
import dev.fiberlab.orchestrator.internal.plan.GroupTask;
import dev.fiberlab.orchestrator.internal.plan.GroupTaskReader;
import dev.fiberlab.orchestrator.internal.plan.PlanArguments;
import dev.fiberlab.orchestrator.internal.plan.PlanReader;
import dev.fiberlab.orchestrator.internal.plan.PlanReport;
import dev.fiberlab.orchestrator.internal.plan.PlanResult;
import dev.fiberlab.orchestrator.internal.plan.PlanTask;
import dev.fiberlab.orchestrator.internal.plan.Planner;
import dev.fiberlab.orchestrator.internal.report.OutputFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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

    private int plan(GroupTask task) {
        OutputFolder folder = out == null ? null : OutputFolder.prepare(out, GroupFiles.NAMES);
        var story = new GroupPlanStory(output.out(), task);
        if (!output.wantsJson()) {
            story.begin();
        }
        try (var ctrlC = new CtrlC(output)) {
            GroupResult result;
            try (var bar = ProgressBar.on(output.err())) {
                result = GroupPlanner.run(task, bar);
            }
            Thread.interrupted();
            ObjectNode report = GroupReport.of(result);
            if (folder != null) {
                GroupFiles.write(folder, result, report);
            }
            if (output.wantsJson()) {
                output.printJson(report);
            } else {
                story.tell(result);
            }
            return status(ctrlC, result.violations());
        }
    }

    private static int status(CtrlC ctrlC, List<String> violations) {
        if (ctrlC.wasPressed()) {
            return ExitStatus.INTERRUPTED;
        }
        return violations.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.CHECK_FAILED;
    }

    private int plan(PlanTask task) {
        OutputFolder folder = out == null ? null : OutputFolder.prepare(out, PlanReport.FILES);
        var story = new PlanStory(output.out(), task);
        if (!output.wantsJson()) {
            story.begin();
        }
        try (var ctrlC = new CtrlC(output)) {
            PlanResult result;
            try (var bar = ProgressBar.on(output.err())) {
                result = Planner.run(task, bar);
            }
            Thread.interrupted();
            ObjectNode report = PlanReport.of(result);
            if (folder != null) {
                PlanReport.write(folder, result, report);
            }
            if (output.wantsJson()) {
                output.printJson(report);
            } else {
                story.tell(result);
            }
            return status(ctrlC, result.verdict().violations());
        }
    }
}
