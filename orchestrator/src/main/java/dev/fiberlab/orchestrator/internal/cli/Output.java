package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.output.Json;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's {@code --json} option and its streams: results go to standard output, and the rest to standard error. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print one JSON document, and nothing else, on standard output.")
    private boolean json;

    boolean wantsJson() {
        return json;
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    PrintWriter err() {
        return command.commandLine().getErr();
    }

    void warn(String message) {
        err().println("fiberlab: warning: " + Names.printable(message));
    }

    void printJson(Object document) {
        out().print(Json.document(document));
        out().flush();
    }

    /** Prose is left out under {@code --json}. */
    void tell(Runnable prose) {
        if (!json) {
            prose.run();
        }
    }

    void printOrTell(Object document, Runnable prose) {
        if (json) {
            printJson(document);
        } else {
            prose.run();
        }
    }
}
