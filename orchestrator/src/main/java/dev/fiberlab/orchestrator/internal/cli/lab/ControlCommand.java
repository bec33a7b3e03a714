package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.terminal.Phrases;
import dev.fiberlab.orchestrator.internal.lab.scenario.ImpairmentSettings;
import dev.fiberlab.proto.internal.v1.AgentRequest;
import dev.fiberlab.proto.internal.v1.ControlResult;
import dev.fiberlab.proto.internal.v1.HealRequest;
import dev.fiberlab.proto.internal.v1.ImpairRequest;
import dev.fiberlab.proto.internal.v1.LabServiceGrpc;
import dev.fiberlab.proto.internal.v1.PartitionRequest;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that troubles the control plane, or ends its trouble. */
public abstract class ControlCommand extends LabCommand<ControlResult> {
    private static final String AGENT = "A node, or PCE.";
    private static final String LINK = "A link (ID or A:B), or all.";
    private static final String SIDE = "The nodes on one side.";

    private final String done;

    ControlCommand(String done) {
        this.done = done;
    }

    @Override
    final void print(ControlResult result, PrintWriter out) {
        out.println(Phrases.line(done, result.getFault()));
        LabPhrases.controlFaults(result.getDeadList(), result.getImpairmentsList(), out);
    }

    @Command(name = "crash", description = "Kill a node's agent, or the PCE. The switches work on.")
    public static final class Crash extends ControlCommand {
        @Parameters(paramLabel = "NODE", description = AGENT)
        private String node = "";

        public Crash() {
            super("Crashed");
        }

        @Override
        ControlResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.crash(AgentRequest.newBuilder().setNode(node).build());
        }
    }

    @Command(name = "restart", description = "Start a dead agent or PCE again, and wait until it has caught up.")
    public static final class Restart extends ControlCommand {
        @Parameters(paramLabel = "NODE", description = AGENT)
        private String node = "";

        public Restart() {
            super("Restarted");
        }

        @Override
        ControlResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.restart(AgentRequest.newBuilder().setNode(node).build());
        }
    }

    @Command(
            name = "impair",
            sortOptions = false,
            description = {
                "Lose, delay, duplicate or reorder the control messages of a link.",
                "With none of these options, its control channel is lost. The light is not touched."
            })
    public static final class Impair extends ControlCommand {
        @Parameters(paramLabel = "LINK", description = LINK)
        private String link = "";

        @Option(names = "--loss", paramLabel = "CHANCE", description = "That a message is lost: 0.05 or 5%%.")
        private @Nullable String loss;

        @Option(names = "--delay", paramLabel = "TIME", description = "Added to every message.")
        private @Nullable String delay;

        @Option(names = "--duplication", paramLabel = "CHANCE", description = "That a message arrives twice.")
        private @Nullable String duplication;

        @Option(
                names = "--reordering",
                paramLabel = "CHANCE",
                description = "That a message is held back for up to 50 ms.")
        private @Nullable String reordering;

        public Impair() {
            super("Impaired");
        }

        @Override
        ControlResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            ImpairRequest.Builder request = ImpairRequest.newBuilder().setLink(link);
            option("impair", "--loss", loss, ImpairmentSettings::chance).ifPresent(request::setLoss);
            option("impair", "--delay", delay, ImpairmentSettings::delayNanos)
                    .ifPresent(nanos -> request.setDelayMs(nanos / 1e6));
            option("impair", "--duplication", duplication, ImpairmentSettings::chance)
                    .ifPresent(request::setDuplication);
            option("impair", "--reordering", reordering, ImpairmentSettings::chance)
                    .ifPresent(request::setReordering);
            return lab.impair(request.build());
        }
    }

    @Command(name = "heal", description = "Undo an 'impair'.")
    public static final class Heal extends ControlCommand {
        @Parameters(paramLabel = "LINK", description = LINK)
        private String link = "";

        public Heal() {
            super("Healed");
        }

        @Override
        ControlResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.heal(HealRequest.newBuilder().setLink(link).build());
        }
    }

    @Command(name = "partition", description = "Stop all control messages between some nodes and the others.")
    public static final class Partition extends ControlCommand {
        @Parameters(arity = "1..*", paramLabel = "NODE", description = SIDE)
        private List<String> nodes = new ArrayList<>();

        public Partition() {
            super("Began");
        }

        @Override
        ControlResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.partition(
                    PartitionRequest.newBuilder().addAllNodes(nodes).build());
        }
    }

    @Command(name = "rejoin", description = "Undo a partition.")
    public static final class Rejoin extends ControlCommand {
        @Parameters(arity = "1..*", paramLabel = "NODE", description = SIDE)
        private List<String> nodes = new ArrayList<>();

        public Rejoin() {
            super("Ended");
        }

        @Override
        ControlResult send(LabServiceGrpc.LabServiceBlockingStub lab) {
            return lab.rejoin(PartitionRequest.newBuilder().addAllNodes(nodes).build());
        }
    }
}
