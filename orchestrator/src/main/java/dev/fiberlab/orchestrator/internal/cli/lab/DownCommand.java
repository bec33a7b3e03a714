package dev.fiberlab.orchestrator.internal.cli.lab;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.cli.terminal.CommandRunner;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.lab.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonClient;
import dev.fiberlab.orchestrator.internal.server.daemon.DaemonProcess;
import dev.fiberlab.orchestrator.internal.server.daemon.LabDaemon;
import dev.fiberlab.proto.internal.v1.AuditResult;
import dev.fiberlab.proto.internal.v1.SaveReportRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "down",
        sortOptions = false,
        description = "Remove a lab and all that it made, in whatever state it is.")
public final class DownCommand implements Callable<Integer> {
    @Mixin
    private LabNameOption lab;

    @Option(names = "--all", description = "Remove every lab.")
    private boolean all;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "First write the report of the lab's life here, as 'run --out' does.")
    private @Nullable Path out;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        if (all && out != null) {
            throw new BadInputException("--out saves one lab, so it cannot go with --all");
        }
        List<LabFolder> labs = chosen();
        ObjectNode document = ApiJson.document();
        ArrayNode removed = document.putArray("removed");
        int status = out == null ? ExitStatus.SUCCESS : save(labs.get(0), out, document);
        for (LabFolder folder : labs) {
            try {
                DaemonProcess.remove(folder);
                removed.add(folder.name());
                print(Phrases.line("Removed", folder.name()));
            } catch (MachineException e) {
                // One lab that resists must not keep the others up.
                status = CommandRunner.report(output.err(), e);
            }
        }
        if (!lab.isNamed()) {
            LabFolder.all().stream()
                    .filter(LabDaemon::belongsToRun)
                    .filter(folder ->
                            labs.stream().noneMatch(tried -> tried.name().equals(folder.name())))
                    .forEach(this::mention);
        }
        if (labs.isEmpty()) {
            print("no lab is up");
        }
        if (output.wantsJson()) {
            output.printJson(document);
        }
        return status;
    }

    private List<LabFolder> chosen() {
        if (lab.wantsAll(all)) {
            return LabFolder.all().stream()
                    .filter(folder -> !LabDaemon.isRunUnderWay(folder))
                    .toList();
        }
        return out != null ? List.of(lab.folder()) : lab.find().stream().toList();
    }

    private void mention(LabFolder run) {
        output.warn((LabDaemon.isRunUnderWay(run)
                        ? "a 'fiberlab run' is still going on, and was left alone"
                        : "a 'fiberlab run' has left its lab behind")
                + "; 'fiberlab down --name " + run.name() + "' removes it");
    }

    /** Throws, and so leaves the lab alone, as long as there is something that a later try could save. */
    private int save(LabFolder folder, Path into, ObjectNode document) {
        if (!DaemonProcess.isRunning(folder)) {
            return CommandRunner.report(
                    output.err(), new MachineException("no report was saved, since the lab's daemon had ended"));
        }
        AuditResult audit;
        try {
            audit = DaemonClient.call(
                    folder,
                    daemon -> daemon.saveReport(SaveReportRequest.newBuilder()
                            .setFolder(into.toAbsolutePath().toString())
                            .build()));
        } catch (MachineException e) {
            throw new MachineException("no report was saved, so nothing was removed; " + e.getMessage(), e);
        }
        document.put("out", into.toString()).set("audit", ApiJson.of(audit));
        output.unlessJson(() -> LabPhrases.audit(audit, output.out()));
        print(Phrases.line("Saved", into.toString()));
        return ExitStatus.ofCheck(audit.getViolations() == 0);
    }

    private void print(String line) {
        output.unlessJson(() -> output.out().println(line));
    }
}
