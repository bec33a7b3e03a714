package dev.fiberlab.orchestrator.internal.cli.terminal;

import dev.fiberlab.orchestrator.internal.formats.output.Json;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's {@code --json} option and its streams: results go to standard output, and the rest to standard error. */
public final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print one JSON document, and nothing else, on standard output.")
    private boolean json;

    public boolean wantsJson() {
        return json;
    }

    public PrintWriter out() {
        return command.commandLine().getOut();
    }

    public PrintWriter err() {
        return command.commandLine().getErr();
    }

    public void warn(String message) {
        err().println("fiberlab: warning: " + Names.printable(message));
    }

    public void printJson(Object document) {
        out().print(Json.document(document));
        out().flush();
    }

    /** Prose is left out under {@code --json}. */
    public void unlessJson(Runnable prose) {
        if (!json) {
            prose.run();
        }
    }

    public void printJsonOr(Object document, Runnable prose) {
        if (json) {
            printJson(document);
        } else {
            prose.run();
        }
    }
}
