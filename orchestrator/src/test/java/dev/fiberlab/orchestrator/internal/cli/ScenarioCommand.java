package dev.fiberlab.orchestrator.internal.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fiberlab.orchestrator.internal.cli.run.ScenarioOptions;
import dev.fiberlab.orchestrator.internal.cli.terminal.CommandRunner;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Stands in for {@code run}: reads a scenario from a command line, and starts nothing. */
@Command(name = "scenario", sortOptions = false)
public final class ScenarioCommand implements Runnable {
    final List<String> warnings = new ArrayList<>();

    @Mixin
    private ScenarioOptions options;

    private @Nullable Scenario scenario;

    /** Arguments are separated by spaces, and follow the files. */
    public static Scenario read(String arguments, Path... files) {
        return new ScenarioCommand().accept(arguments, files);
    }

    /** The one line that a refused command prints, without its prefix. */
    static String refusal(String arguments, Path... files) {
        StringWriter err = new StringWriter();
        assertThat(new ScenarioCommand().execute(err, arguments, files))
                .as("status; printed %s", err)
                .isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(err.toString()).hasLineCount(1).startsWith("fiberlab: ");
        return err.toString().substring("fiberlab: ".length()).strip();
    }

    Scenario accept(String arguments, Path... files) {
        StringWriter err = new StringWriter();
        assertThat(execute(err, arguments, files)).as("status; printed %s", err).isZero();
        return requireNonNull(scenario);
    }

    @Override
    public void run() {
        scenario = options.scenario(warnings::add);
    }

    private int execute(StringWriter err, String arguments, Path... files) {
        String[] words = Stream.concat(
                        Stream.of(files).map(Path::toString),
                        Pattern.compile(" ").splitAsStream(arguments).filter(word -> !word.isEmpty()))
                .toArray(String[]::new);
        return CommandRunner.execute(
                new picocli.CommandLine(this), new PrintWriter(new StringWriter()), new PrintWriter(err), words);
    }
}
