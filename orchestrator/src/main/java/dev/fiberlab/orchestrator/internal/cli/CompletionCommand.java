package dev.fiberlab.orchestrator.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = {"Print a completion script for bash and zsh.", "Load it with: source <(fiberlab completion)"})
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "bash|zsh", description = "One script serves both.")
    private String shell = "bash";

    @Override
    public Integer call() throws IOException {
        Choices.oneOf(List.of("bash", "zsh"), shell);
        PrintWriter out = command.commandLine().getOut();
        out.print(AutoComplete.bash("fiberlab", Main.commands()));
        try (InputStream names = requireNonNull(CompletionCommand.class.getResourceAsStream("complete-names.bash"))) {
            out.print(new String(names.readAllBytes(), StandardCharsets.UTF_8));
        }
        return ExitStatus.SUCCESS;
    }
}
