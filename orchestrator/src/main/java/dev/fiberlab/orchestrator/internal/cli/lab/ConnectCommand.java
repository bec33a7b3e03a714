package dev.fiberlab.orchestrator.internal.cli.lab;

import com.google.protobuf.Message;
import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.proto.internal.v1.ConnectGroupRequest;
import dev.fiberlab.proto.internal.v1.ConnectRequest;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.GroupInfo;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "connect",
        sortOptions = false,
        description = {
            "Set up a one-way connection in a running lab.",
            "With more than two nodes, or --architecture, set up a group in which each sends to all the others."
        })
public final class ConnectCommand extends LabCommand<Message> {
    @Parameters(index = "0", paramLabel = "SOURCE", description = "A node.")
    private String source = "";

    @Parameters(index = "1", paramLabel = "TARGET", description = "Another node.")
    private String target = "";

    @Parameters(index = "2..*", paramLabel = "MEMBER", description = "Further members of a group.")
    private List<String> others = new ArrayList<>();

    @Option(
            names = "--architecture",
            paramLabel = "opaque|transparent|hubbed|all-optical",
            description = "Of a group. Default: the lab's, or transparent.")
    private String architecture = "";

    @Option(
            names = "--rate",
            paramLabel = "RATE",
            description = "In traffic units, or such as OC-12 or 2.5G. Default: 1.")
    private String rate = "1";

    @Option(names = "--protection", paramLabel = "none|restore|dedicated|shared", description = "Default: the lab's.")
    private String protection = "";

    @Option(
            names = "--recovery-level",
            paramLabel = "connection|lightpath",
            description = "What is rerouted after a cut. Default: the lab's.")
    private String recoveryLevel = "";

    @Option(names = "--id", paramLabel = "ID", description = "Default: the next of c1, c2 and so on, or of g1, g2.")
    private String id = "";

    @Override
    Message send(LabServiceGrpc.LabServiceBlockingStub lab) {
        String checked = new Location("connect", 0).parse("rate", rate, Rates::spelling);
        if (!others.isEmpty() || !architecture.isEmpty()) {
            if (!protection.isEmpty() || !recoveryLevel.isEmpty()) {
                throw new BadInputException(
                        "a group is always restored, and takes no --protection or --recovery-level");
            }
            return lab.connectGroup(ConnectGroupRequest.newBuilder()
                    .addMembers(source)
                    .addMembers(target)
                    .addAllMembers(others)
                    .setNamedRate(checked)
                    .setArchitecture(architecture)
                    .setId(id)
                    .build());
        }
        return lab.connect(ConnectRequest.newBuilder()
                .setSource(source)
                .setTarget(target)
                .setNamedRate(checked)
                .setProtection(protection)
                .setRecoveryLevel(recoveryLevel)
                .setId(id)
                .build());
    }

    @Override
    void print(Message answer, PrintWriter out) {
        if (!(answer instanceof Connection connection)) {
            LabPhrases.group((GroupInfo) answer, out);
            return;
        }
        out.println(Names.printable(LabPhrases.heading(connection)
                + (connection.hasSetupMs() ? " in " + Phrases.millis(connection.getSetupMs()) + " ms" : "")));
        out.println(Names.printable("  " + LabPhrases.routeOrReason(connection)));
    }
}
