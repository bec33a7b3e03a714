package dev.fiberlab.orchestrator.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fiberlab.orchestrator.internal.hosting.LabFolder;
import dev.fiberlab.orchestrator.internal.input.BadInputException;
import dev.fiberlab.orchestrator.internal.keeper.Keeper;
import dev.fiberlab.orchestrator.internal.keeper.KeeperClient;
import dev.fiberlab.orchestrator.internal.keeper.KeeperProcess;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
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
final class DownCommand implements Callable<Integer> {
    @Mixin
    private LabChoice lab;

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
                KeeperProcess.remove(folder);
                removed.add(folder.name());
                tell(Prose.line("Removed", folder.name()));
            } catch (MachineException e) {
                // One lab that resists must not keep the others up.
                status = Main.report(output.err(), e);
            }
        }
        if (!lab.isNamed()) {
            LabFolder.all().stream()
                    .filter(Keeper::belongsToRun)
                    .filter(folder ->
                            labs.stream().noneMatch(tried -> tried.name().equals(folder.name())))
                    .forEach(this::mention);
        }
        if (labs.isEmpty()) {
            tell("no lab is up");
        }
        if (output.wantsJson()) {
            output.printJson(document);
        }
        return status;
    }

    private List<LabFolder> chosen() {
        if (lab.wantsAll(all)) {
            return LabFolder.all().stream()
                    .filter(folder -> !Keeper.isRunUnderWay(folder))
                    .toList();
        }
        return out != null ? List.of(lab.folder()) : lab.find().stream().toList();
    }

    private void mention(LabFolder run) {
        output.warn((Keeper.isRunUnderWay(run)
                        ? "a 'fiberlab run' is still going on, and was left alone"
                        : "a 'fiberlab run' has left its lab behind")
                + "; 'fiberlab down --name " + run.name() + "' removes it");
    }

    /** Throws, and so leaves the lab alone, as long as there is something that a later try could save. */
    private int save(LabFolder folder, Path into, ObjectNode document) {
        if (!KeeperProcess.isRunning(folder)) {
            return Main.report(
                    output.err(), new MachineException("no report was saved, since the lab's keeper had ended"));
        }
        AuditResult audit;
        try {
            audit = KeeperClient.call(
                    folder,
                    keeper -> keeper.saveReport(SaveReportRequest.newBuilder()
                            .setFolder(into.toAbsolutePath().toString())
                            .build()));
        } catch (MachineException e) {
            throw new MachineException("no report was saved, so nothing was removed; " + e.getMessage(), e);
        }
        document.put("out", into.toString()).set("audit", ApiJson.of(audit));
        if (!output.wantsJson()) {
            LabProse.audit(audit, output.out());
        }
        tell(Prose.line("Saved", into.toString()));
        return ExitStatus.ofCheck(audit.getViolations() == 0);
    }

    private void tell(String line) {
        if (!output.wantsJson()) {
            output.out().println(line);
        }
    }
}
