package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.cli.terminal.TextTable;
import dev.fiberlab.proto.internal.v1.Connection;
import dev.fiberlab.proto.internal.v1.FaultRequest;
import dev.fiberlab.proto.internal.v1.FaultResult;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.Victim;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A command that takes light away, or gives it back. */
public abstract class FaultCommand extends LabCommand<FaultResult> {
    @Parameters(
            paramLabel = "LINK",
            description = "A link (ID or A:B), one direction ('A>B'), one fiber (LINK#N), srlg:NAME or node:NAME.")
    private String fault = "";

    final FaultRequest request() {
        return FaultRequest.newBuilder().setFault(fault).build();
    }

    static void printRecovery(String done, FaultResult result, PrintWriter out) {
        out.println(Phrases.line(done, result.getFault() + ": " + LabPhrases.recovery(result.getRecovery())));
        victims(result, "Dark (ms)", Victim::getOutageMs, out);
    }

    /** The quickest come first, so that the worst are next to the prompt. */
    private static void victims(FaultResult result, String heading, ToDoubleFunction<Victim> millis, PrintWriter out) {
        if (result.getVictimsCount() == 0) {
            return;
        }
        TextTable table =
                new TextTable().left("Id", "From", "To").right("Rate", heading).left("Outcome", "Now");
        result.getVictimsList().stream()
                .sorted(Comparator.comparingDouble(
                        victim -> victim.hasOutageMs() ? millis.applyAsDouble(victim) : Double.MAX_VALUE))
                .forEach(victim -> {
                    Connection connection = victim.getConnection();
                    table.row(
                            connection.getId(),
                            connection.getSource(),
                            connection.getTarget(),
                            connection.getRate(),
                            victim.hasOutageMs() ? Phrases.millis(millis.applyAsDouble(victim)) : "-",
                            victim.getSwitched() ? "switched" : victim.hasOutageMs() ? "restored" : victim.getOutcome(),
                            LabPhrases.routeOrReason(connection));
                });
        out.println();
        table.print(out);
        LabPhrases.clockError(result.getClockErrorMs(), out);
    }

    @Command(name = "cut", description = "Cut a link of a running lab, and wait for the recovery.")
    public static final class CutCommand extends FaultCommand {
        @Override
        FaultResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.cut(request());
        }

        @Override
        void print(FaultResult result, PrintWriter out) {
            printRecovery("Cut", result, out);
        }
    }

    @Command(name = "repair", description = "Undo a cut, and wait for the connections that were down.")
    public static final class RepairCommand extends FaultCommand {
        @Override
        FaultResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.repair(request());
        }

        @Override
        void print(FaultResult result, PrintWriter out) {
            long back =
                    result.getVictimsList().stream().filter(Victim::hasOutageMs).count();
            out.println(Phrases.line(
                    "Repaired",
                    result.getFault() + ": "
                            + (result.getVictimsCount() == 0
                                    ? "no connection was down"
                                    : Phrases.count(back, "connection") + " back, " + (result.getVictimsCount() - back)
                                            + " still down")));
            victims(result, "Back in (ms)", victim -> victim.getAtMs() + victim.getOutageMs() - result.getAtMs(), out);
        }
    }
}
