package dev.fiberlab.orchestrator.internal.cli.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.cli.terminal.ProgressBar;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.study.simulation.PointResult;
import dev.fiberlab.orchestrator.internal.study.simulation.SimulationFiles;
import dev.fiberlab.orchestrator.internal.study.simulation.SimulationReport;
import dev.fiberlab.orchestrator.internal.study.simulation.Simulator;
import dev.fiberlab.orchestrator.internal.study.simulation.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures blocking under dynamic traffic, with no signaling. */
@Command(
        name = "simulate",
        sortOptions = false,
        description = {
            "Measure blocking under Poisson traffic, with no signaling.",
            "Every combination of the listed loads, algorithms, policies, k and assignments is a point.",
            "Many-to-many groups arrive with --architecture, --groups, --group-size or --algorithm lch, mh, uh, hbh-mtu, hbh-ltu or aoh. Their --rates are equally likely."
        })
public final class SimulateCommand implements Callable<Integer> {
    @Mixin
    private StudyOptions options;

    @Mixin
    private Output output;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the report, a page of charts and CSV tables here.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        Study study = options.study(output::warn);
        OutputFolder folder = out == null ? null : OutputFolder.prepare(out, SimulationFiles.NAMES);
        var summary = new SimulationSummary(output.out(), study);
        if (!output.wantsJson()) {
            summary.begin();
        } else if (study.loadsGuessed()) {
            output.err().println("fiberlab: loads " + summary.guessedLoads());
        }
        long startNanos = System.nanoTime();
        List<PointResult> results;
        try (var bar = ProgressBar.on(output.err())) {
            results = Simulator.run(study, bar);
        }
        long elapsedNanos = System.nanoTime() - startNanos;
        ObjectNode report = SimulationReport.of(study, results, elapsedNanos);
        output.printJsonOr(report, () -> summary.print(results, elapsedNanos));
        if (folder != null) {
            SimulationFiles.write(folder, report);
        }
        return ExitStatus.SUCCESS;
    }
}
