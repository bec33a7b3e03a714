package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.proto.internal.v1.AuditRequest;
import dev.fiberlab.proto.internal.v1.AuditResult;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

@Command(name = "audit", description = "Wait until a lab is quiet, and check it against its switches.")
public final class AuditCommand extends LabCommand<AuditResult> {
    @Override
    AuditResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
        return lab.audit(AuditRequest.getDefaultInstance());
    }

    @Override
    public void print(AuditResult audit, PrintWriter out) {
        LabPhrases.audit(audit, out);
    }

    @Override
    public int exitStatus(AuditResult audit) {
        return ExitStatus.ofCheck(audit.getViolations() == 0);
    }
}
