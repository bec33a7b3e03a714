package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.cli.lab.AuditCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.ConnectCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.ControlCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.DisconnectCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.DownCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.EventsCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.FaultCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.FlapCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.ShowCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.StatusCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.TraceCommand;
import dev.fiberlab.orchestrator.internal.cli.lab.UpCommand;
import dev.fiberlab.orchestrator.internal.cli.run.RunCommand;
import dev.fiberlab.orchestrator.internal.cli.study.PlanCommand;
import dev.fiberlab.orchestrator.internal.cli.study.SimulateCommand;
import dev.fiberlab.orchestrator.internal.cli.terminal.CommandRunner;
import dev.fiberlab.orchestrator.internal.cli.topology.TopologyCommand;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code fiberlab} command. */
@Command(
        name = "fiberlab",
        description = "Emulates the GMPLS control plane of a WDM mesh network.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT)
public final class Main {
    private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("run", RunCommand::new);
        COMMANDS.put("up", UpCommand::new);
        COMMANDS.put("status", StatusCommand::new);
        COMMANDS.put("connect", ConnectCommand::new);
        COMMANDS.put("disconnect", DisconnectCommand::new);
        COMMANDS.put("cut", FaultCommand.CutCommand::new);
        COMMANDS.put("repair", FaultCommand.RepairCommand::new);
        COMMANDS.put("flap", FlapCommand::new);
        COMMANDS.put("crash", ControlCommand.Crash::new);
        COMMANDS.put("restart", ControlCommand.Restart::new);
        COMMANDS.put("impair", ControlCommand.Impair::new);
        COMMANDS.put("heal", ControlCommand.Heal::new);
        COMMANDS.put("partition", ControlCommand.Partition::new);
        COMMANDS.put("rejoin", ControlCommand.Rejoin::new);
        COMMANDS.put("show", ShowCommand::new);
        COMMANDS.put("trace", TraceCommand::new);
        COMMANDS.put("events", EventsCommand::new);
        COMMANDS.put("audit", AuditCommand::new);
        COMMANDS.put("down", DownCommand::new);
        COMMANDS.put("simulate", SimulateCommand::new);
        COMMANDS.put("plan", PlanCommand::new);
        COMMANDS.put("topology", TopologyCommand::new);
        COMMANDS.put("completion", CompletionCommand::new);
    }

    private Main() {}

    public static void main(String[] args) {
        CommandRunner.exit(() -> commands(args), args);
    }

    /** Only the command that the arguments name, if they name one, since building them all takes a good part of a second. */
    static CommandLine commands(String... args) {
        var commands = new CommandLine(new Main());
        boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                commands.addSubcommand(name, command.get());
            }
        });
        return commands;
    }

    /** Runs one command and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... args) {
        return CommandRunner.execute(commands(args), out, err, args);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "fiberlab "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
