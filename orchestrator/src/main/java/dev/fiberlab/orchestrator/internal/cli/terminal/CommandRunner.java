package dev.fiberlab.orchestrator.internal.cli.terminal;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.path.internal.core.plugin.PluginException;
import dev.fiberlab.path.internal.planning.ilp.SolverUnavailableException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command, and turns whatever it throws into a message and an {@link ExitStatus}. */
public final class CommandRunner {
    private CommandRunner() {}

    /** Runs a command as the whole of this process. */
    public static void exit(Supplier<CommandLine> commands, String... args) {
        // Unlike System.out, this lets a command learn that its reader has gone.
        var out = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), true);
        // What a plugin prints must not get into the results. Picocli is set up afterwards, or it would keep the old
        // stream.
        System.setOut(System.err);
        System.exit(execute(
                commands.get(),
                out,
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                args));
    }

    public static int execute(CommandLine commands, PrintWriter out, PrintWriter err, String... args) {
        try {
            return commands.setOut(out)
                    .setErr(err)
                    // A node or a file may have a name that starts with @.
                    .setExpandAtFiles(false)
                    .setUsageHelpWidth(100)
                    .setUsageHelpLongOptionsMaxWidth(32)
                    .setParameterExceptionHandler((e, ignored) -> fail(err, describe(e), ExitStatus.BAD_INPUT))
                    .setExecutionExceptionHandler((e, command, parsed) -> report(err, e))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            return fail(
                    err,
                    "out of memory; allow more with FIBERLAB_JAVA_OPTS=-Xmx8g, for example",
                    ExitStatus.MACHINE_TROUBLE);
        } finally {
            out.flush();
            err.flush();
        }
    }

    public static int report(PrintWriter err, Exception e) {
        if (e instanceof BadInputException bad) {
            return fail(err, bad.getMessage(), ExitStatus.BAD_INPUT);
        }
        // A lab's thread or a worker hands it on inside another exception.
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof PluginException) {
                return fail(err, String.valueOf(cause.getMessage()), ExitStatus.BAD_INPUT);
            }
        }
        if (e instanceof MachineException || e instanceof SolverUnavailableException) {
            return fail(err, String.valueOf(e.getMessage()), ExitStatus.MACHINE_TROUBLE);
        }
        int status = fail(err, "internal error; please report it with this trace", ExitStatus.INTERNAL_ERROR);
        e.printStackTrace(err);
        return status;
    }

    private static String describe(ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                return Suggestions.unknown(
                        "option",
                        word.replaceFirst("=.*", ""),
                        command.options().stream()
                                .map(option -> option.longestName())
                                .toList());
            }
            return command.subcommands().isEmpty()
                    ? "unexpected argument " + Names.quote(word) + "; see '" + command.qualifiedName() + " --help'"
                    : Suggestions.unknown("command", word, command.subcommands().keySet());
        }
        String message = String.valueOf(e.getMessage());
        if (!command.subcommands().isEmpty() && message.equals("Missing required subcommand")) {
            return "name a command (" + String.join(", ", command.subcommands().keySet()) + "); see '"
                    + command.qualifiedName() + " --help'";
        }
        return WordUtils.uncapitalize(message, new char[0]);
    }

    private static int fail(PrintWriter err, String message, int status) {
        // What another program said is quoted on indented lines.
        Stream<String> lines =
                status == ExitStatus.MACHINE_TROUBLE ? Stream.of(message.split("\n(?=  )", -1)) : Stream.of(message);
        err.println("fiberlab: " + lines.map(Names::printable).collect(Collectors.joining(System.lineSeparator())));
        return status;
    }
}
