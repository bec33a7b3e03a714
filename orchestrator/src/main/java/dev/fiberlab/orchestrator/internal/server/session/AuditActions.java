package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.lab.audit.CapacityUse;
import dev.fiberlab.orchestrator.internal.lab.audit.NetworkSnapshot;
import dev.fiberlab.orchestrator.internal.lab.measurement.Figures;
import dev.fiberlab.orchestrator.internal.lab.measurement.GroupFigures;
import dev.fiberlab.orchestrator.internal.lab.replay.Recording;
import dev.fiberlab.orchestrator.internal.lab.report.EventLog;
import dev.fiberlab.orchestrator.internal.lab.report.RunFiles;
import dev.fiberlab.orchestrator.internal.lab.report.RunReport;
import dev.fiberlab.orchestrator.internal.lab.run.RunResult;
import dev.fiberlab.orchestrator.internal.lab.runtime.Lab;
import dev.fiberlab.orchestrator.internal.lab.scenario.ConnectionStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.proto.internal.v1.AuditResult;
import dev.fiberlab.proto.internal.v1.SaveReportRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The calls that wait until a lab is quiet, and then audit it. */
public final class AuditActions {
    private final LabSession session;

    public AuditActions(LabSession session) {
        this.session = session;
    }

    public PendingAnswer<AuditResult> audit() {
        return onceQuiet(snapshot -> result(snapshot, session.controller.audit(snapshot)));
    }

    public PendingAnswer<AuditResult> saveReport(SaveReportRequest request) {
        if (request.getFolder().indexOf('\0') >= 0
                || !Path.of(request.getFolder()).isAbsolute()) {
            throw new BadInputException("the folder " + Names.quote(request.getFolder()) + " is not an absolute path");
        }
        OutputFolder folder = OutputFolder.prepare(Path.of(request.getFolder()), RunFiles.NAMES);
        RuntimeException trouble = session.trouble();
        if (trouble != null) {
            saveEvents(folder);
            throw new MachineException(
                    "only " + EventLog.FILE + " could be written, since " + StatusErrors.describe(trouble), trouble);
        }
        return onceQuiet(end -> {
            Lab lab = session.lab;
            var result = new RunResult(
                    session.orders.recorded(),
                    session.tracker(),
                    session.convergenceNanos,
                    lab.hasFineTimers(),
                    session.timerLag(),
                    lab.messageCounts(),
                    0,
                    List.of(),
                    end,
                    session.controller.audit(end),
                    CapacityUse.of(Objects.requireNonNullElse(session.beforeFirstCut, end)),
                    List.of(),
                    lab.clockErrorNanos(),
                    false);
            saveEvents(folder);
            RunFiles.write(
                    folder,
                    result,
                    RunReport.of(result).put("command", "up"),
                    List.of(session.recording.whole(Recording.MAX_MESSAGES)),
                    () -> ScenarioReader.read(
                            ScenarioArguments.of(Path.of(request.getFolder(), OutputFolder.REPORT), session.catalog),
                            toldByUp -> {}));
            return result(end, result.violations());
        });
    }

    private void saveEvents(OutputFolder folder) {
        try (var log = new EventLog(folder, session.scenario.topology())) {
            log.begin();
            session.events.forEach(log);
        }
    }

    private PendingAnswer<AuditResult> onceQuiet(Function<NetworkSnapshot, AuditResult> answer) {
        PendingAnswer<NetworkSnapshot> quiet = session.quietUnlessImpaired();
        return () -> {
            NetworkSnapshot snapshot = quiet.poll();
            return snapshot == null ? null : answer.apply(snapshot);
        };
    }

    private AuditResult result(NetworkSnapshot snapshot, List<String> findings) {
        return AuditResult.newBuilder()
                .setTrafficOnly(snapshot.impaired())
                .setReason(
                        snapshot.impaired()
                                ? session.messages.naming.trouble(
                                        session.tracker().control())
                                : "")
                .setViolations(findings.size())
                .addAllFindings(findings)
                .setTraced((int) new Figures(session.tracker()).count(ConnectionStatus.UP))
                .setTracedGroups(
                        (int) new GroupFigures(session.tracker().groups(), List.of()).count(ConnectionStatus.UP))
                .build();
    }
}
