package dev.fiberlab.orchestrator.internal.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** Runs {@code ./fiberlab} as a user does, in a new JVM each time, from the root of the checkout. */
final class Launcher {
    private Launcher() {}

    /** The arguments are separated by spaces. Fails unless the command succeeds. */
    static JsonNode json(String arguments) {
        try {
            Process process = new ProcessBuilder(("./fiberlab " + arguments + " --json").split(" ", -1))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            JsonNode report =
                    new ObjectMapper().readTree(process.getInputStream().readAllBytes());
            if (process.waitFor() != 0) {
                throw new IllegalStateException("fiberlab " + arguments + " ended with status " + process.exitValue());
            }
            return report;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
