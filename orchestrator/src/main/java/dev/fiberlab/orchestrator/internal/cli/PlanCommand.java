package dev.fiberlab.orchestrator.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.plan.PlanReader;
import dev.fiberlab.orchestrator.internal.plan.PlanReport;
import dev.fiberlab.orchestrator.internal.plan.PlanResult;
import dev.fiberlab.orchestrator.internal.plan.PlanTask;
import dev.fiberlab.orchestrator.internal.plan.Planner;
import dev.fiberlab.orchestrator.internal.report.OutputFolder;
import java.nio.file.Path;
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
            "Design lightpaths and routes for known demands, and check the design under every single failure.",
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
            description = "Write the report, the design and tables here. 'run --plan DIR' signals it.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        PlanTask task = PlanReader.read(options.arguments(), output::warn);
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
            if (ctrlC.wasPressed()) {
                return ExitStatus.INTERRUPTED;
            }
            return result.verdict().violations().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.CHECK_FAILED;
        }
    }
}
