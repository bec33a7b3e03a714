package dev.fiberlab.orchestrator.internal.cli.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.CtrlC;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.cli.terminal.ProgressBar;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.hosting.HostSettings;
import dev.fiberlab.orchestrator.internal.lab.replay.ReplayData;
import dev.fiberlab.orchestrator.internal.lab.report.EventLog;
import dev.fiberlab.orchestrator.internal.lab.report.RunFiles;
import dev.fiberlab.orchestrator.internal.lab.report.RunReport;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.run.Runner;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.machine.Interrupted;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Starts a lab, injects requests and faults, audits, reports and stops. */
@Command(
        name = "run",
        sortOptions = false,
        description = {
            "Start a lab, inject requests and faults, audit, report and stop.",
            "With no scenario, traffic or cut, it sets up some connections and cuts the busiest link."
        })
public final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScenarioOptions options;

    @Mixin
    private Output output;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the report, a page that replays the run, the final state, tables and events here.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        try (var ctrlC = new CtrlC(output)) {
            try {
                return runAndReport();
            } catch (Interrupted | MachineException e) {
                if (!ctrlC.wasPressed()) {
                    throw e;
                }
                output.err()
                        .println("fiberlab: "
                                + (e instanceof Interrupted
                                        ? "nothing had been measured yet"
                                        : Names.printable(String.valueOf(e.getMessage()))));
                return ExitStatus.INTERRUPTED;
            }
        }
    }

    private int runAndReport() {
        Scenario scenario = options.scenario(output::warn);
        OutputFolder folder = out == null ? null : OutputFolder.prepare(out, RunFiles.NAMES);
        var summary = new RunSummary(output.out(), scenario);
        output.unlessJson(summary::begin);
        List<ReplayData> scenes = new ArrayList<>();
        RunResult result = run(scenario, folder, scenes);
        if (!result.fineTimers()) {
            output.warn(
                    "epoll is not available here, so each modeled delay can last up to 1 ms too long; --runtime virtual is exact");
        }
        ObjectNode report = RunReport.of(result, () -> replay(scenario));
        output.printJsonOr(report, () -> summary.print(result, report));
        if (folder != null) {
            output.out().flush();
            RunFiles.write(folder, result, report, scenes, () -> scenario);
        }
        return ExitStatus.ofCheck(RunReport.passed(report));
    }

    private RunResult run(Scenario scenario, @Nullable OutputFolder folder, List<ReplayData> scenes) {
        try (var bar = ProgressBar.on(output.err());
                var log = folder == null ? null : new EventLog(folder, scenario.topology())) {
            var hosting = new HostSettings(
                    null, options.pluginJars(), false, step -> output.err().println("fiberlab: " + step));
            RunResult result = Runner.run(
                    scenario, hosting, log == null ? event -> {} : log, bar, folder == null ? null : scenes::add);
            if (log != null) {
                log.begin();
            }
            return result;
        } catch (Interrupted | MachineException e) {
            throw e;
        } catch (RuntimeException e) {
            if (scenario.randomFaults() > 0) {
                output.err().println("fiberlab: to replay: " + Names.printable(replay(scenario)));
            }
            throw e;
        }
    }

    private String replay(Scenario scenario) {
        return ReplayLine.of(
                command.root().commandLine().getParseResult().originalArgs(),
                scenario.lab().seed());
    }
}
