package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.proto.internal.v1.ConnectionTrace;
import dev.fiberlab.proto.internal.v1.Crossing;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.SwitchPort;
import dev.fiberlab.proto.internal.v1.TraceConnectionRequest;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "trace", description = "Follow a connection through the switches, and list its events.")
public final class TraceCommand extends LabCommand<ConnectionTrace> {
    @Parameters(paramLabel = "ID", description = "As 'show connections' lists it.")
    private String id = "";

    @Override
    ConnectionTrace send(LabServiceGrpc.LabServiceBlockingStub lab) {
        return lab.traceConnection(TraceConnectionRequest.newBuilder().setId(id).build());
    }

    @Override
    void print(ConnectionTrace trace, PrintWriter out) {
        out.println(Names.printable(LabPhrases.heading(trace.getConnection())));
        Stream.of(LabPhrases.why(trace.getConnection()), trace.getDefect())
                .filter(why -> !why.isEmpty())
                .forEach(why -> out.println(Names.printable("  " + why)));
        path("Path", trace.getPathList(), out);
        path("Backup", trace.getBackupList(), out);
        out.println();
        out.println(LabPhrases.eventHeadings());
        trace.getEventsList().forEach(event -> out.println(LabPhrases.event(event)));
    }

    private static void path(String heading, List<Crossing> path, PrintWriter out) {
        if (!path.isEmpty()) {
            TextTable table = new TextTable().left(heading, "Through", "In", "Out");
            path.forEach(each -> table.row(
                    each.getNode(),
                    each.getLightpath().isEmpty() ? "fabric" : each.getLightpath(),
                    port(each.getInput()),
                    port(each.getOutput())));
            out.println();
            table.print(out);
        }
    }

    private static String port(SwitchPort port) {
        return port.hasLink()
                ? port.getLink() + "#" + port.getFiber() + " wavelength " + port.getWavelength()
                : port.getKind() + (port.hasNumber() ? " " + port.getNumber() : "");
    }
}
