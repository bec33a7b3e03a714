package dev.fiberlab.orchestrator.internal.cli.lab;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonClient;
import dev.fiberlab.proto.internal.v1.LabStatus;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "status",
        description = "Show how a lab stands and its latencies so far, or list the labs if there are several.")
public final class StatusCommand implements Callable<Integer> {
    @Option(names = "--all", description = "List the labs, however many there are.")
    private boolean all;

    @Mixin
    private LabNameOption lab;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        if (lab.wantsAll(all) || (!lab.isNamed() && LabNameOption.candidates().size() > 1)) {
            list();
            return ExitStatus.SUCCESS;
        }
        LabFolder folder = lab.folder();
        LabOverview overview = LabOverview.of(folder);
        if (output.wantsJson()) {
            output.printJson(overview.json());
        } else {
            overview.print(output.out());
        }
        if (!overview.status().getTrouble().isEmpty()) {
            throw DaemonClient.broken(folder, overview.status().getTrouble());
        }
        return ExitStatus.SUCCESS;
    }

    private void list() {
        ObjectNode document = ApiJson.document();
        ArrayNode labs = document.putArray("labs");
        TextTable table = new TextTable()
                .left("Lab", "Runtime", "Network")
                .right("Up for")
                .left("State");
        for (LabFolder folder : LabFolder.all()) {
            try {
                LabOverview overview = LabOverview.of(folder);
                LabStatus status = overview.status();
                labs.add(overview.json().without("version"));
                table.row(
                        folder.name(),
                        status.getRuntime(),
                        status.getTopology(),
                        overview.uptime(),
                        status.getTrouble().isEmpty() ? overview.connections() : status.getTrouble());
            } catch (MachineException e) {
                labs.addObject().put("name", folder.name()).put("trouble", e.getMessage());
                table.row(folder.name(), "", "", "", String.valueOf(e.getMessage()));
            }
        }
        if (output.wantsJson()) {
            output.printJson(document);
        } else if (labs.isEmpty()) {
            output.out().println("no lab is up");
        } else {
            table.print(output.out());
        }
    }
}
