package dev.fiberlab.orchestrator.internal.cli.lab;

import com.google.protobuf.Message;
import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.DisconnectRequest;
import dev.fiberlab.proto.internal.v1.GroupInfo;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.ListGroupsRequest;
import java.io.PrintWriter;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "disconnect", description = "Tear a connection or a group down.")
public final class DisconnectCommand extends LabCommand<Message> {
    @Parameters(paramLabel = "ID", description = "As 'show connections' or 'show groups' lists it.")
    private String id = "";

    @Override
    Message send(LabServiceGrpc.LabServiceBlockingStub lab) {
        DisconnectRequest request = DisconnectRequest.newBuilder().setId(id).build();
        boolean isGroup = lab.listGroups(ListGroupsRequest.getDefaultInstance()).getGroupsList().stream()
                .anyMatch(group -> group.getId().equals(Names.normalize(id)));
        return isGroup ? lab.disconnectGroup(request) : lab.disconnect(request);
    }

    @Override
    void print(Message answer, PrintWriter out) {
        if (!(answer instanceof Connection connection)) {
            LabPhrases.group((GroupInfo) answer, out);
            return;
        }
        out.println(Names.printable(LabPhrases.heading(connection)
                + (connection.hasTeardownMs() ? " in " + Phrases.millis(connection.getTeardownMs()) + " ms" : "")));
        if (connection.getSourceDead() && !Set.of("released", "blocked").contains(connection.getStatus())) {
            out.println("  the agent of the source is dead, so its teardown waits for the restart");
        }
    }
}
