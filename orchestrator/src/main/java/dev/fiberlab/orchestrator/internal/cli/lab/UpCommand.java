package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.run.RunSummary;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.lab.scenario.RuntimeKind;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonProcess;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", sortOptions = false, description = "Start a lab that stays up until 'down'.")
public final class UpCommand implements Callable<Integer> {
    @Option(names = "--name", paramLabel = "NAME", description = "Tells labs apart. Default: default.")
    private String name = "default";

    @Mixin
    private UpOptions options;

    @Mixin
    private DaemonOptions daemonOptions;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Scenario scenario = options.scenario(daemonOptions.catalog(), output::warn);
        RuntimeKind runtime = scenario.lab().runtime();
        if (runtime == RuntimeKind.VIRTUAL) {
            throw new BadInputException(
                    "a virtual lab cannot stay up, since its clock jumps from event to event and does not wait for you; use --runtime local, or 'fiberlab run'");
        }
        if (daemonOptions.options().monitoring() && runtime != RuntimeKind.DOCKER) {
            throw new BadInputException("--monitoring adds containers, so it needs --runtime docker");
        }
        try (var start = new PendingLab()) {
            LabFolder folder = start.claim(name, Choices.name(runtime));
            output.unlessJson(() -> new RunSummary(output.out(), scenario).begin());
            List<String> arguments = new ArrayList<>(daemonOptions.arguments());
            arguments.add("--name=" + name);
            DaemonProcess daemon = start.spawn(scenario, arguments);
            if (!daemon.awaitReady(step -> output.err().println("fiberlab: " + step))) {
                return relayFailure(daemon, start);
            }
            LabOverview overview = LabOverview.of(folder);
            start.keep();
            print(overview);
            return ExitStatus.SUCCESS;
        }
    }

    private int relayFailure(DaemonProcess daemon, PendingLab start) throws IOException, InterruptedException {
        int status = daemon.awaitExit();
        if (start.isOver()) {
            return ExitStatus.MACHINE_TROUBLE;
        }
        output.err().print(daemon.log());
        if (status == ExitStatus.BAD_INPUT
                || status == ExitStatus.MACHINE_TROUBLE
                || status == ExitStatus.INTERNAL_ERROR) {
            return status;
        }
        throw new MachineException("the lab's daemon ended with status " + status
                + " during the start; it was taken down, or the machine is short of memory");
    }

    private void print(LabOverview overview) {
        if (output.wantsJson()) {
            output.printJson(overview.json());
            return;
        }
        PrintWriter out = output.out();
        out.println();
        out.println(Phrases.line(
                "Lab",
                name + " is up; it converged "
                        + Phrases.millis(overview.status().getConvergenceMs()) + " ms after the start"));
        if (overview.status().getConnections().getRequested() > 0) {
            out.println(Phrases.line("Traffic", overview.connections()));
        }
        overview.printPlaces(out);
        out.println(Phrases.line(
                "Next",
                "open the page, or fiberlab connect A B, cut A:B, show links, status, down"
                        + (LabNameOption.candidates().size() > 1 ? ", each with --name " + name : "")));
    }
}
