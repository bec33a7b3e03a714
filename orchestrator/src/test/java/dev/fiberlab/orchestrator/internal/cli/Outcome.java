package dev.fiberlab.orchestrator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
    /** The arguments are separated by spaces, and followed by the paths. */
    public static Outcome of(String arguments, Path... paths) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Stream.concat(
                        Pattern.compile(" ").splitAsStream(arguments),
                        Stream.of(paths).map(Path::toString))
                .toArray(String[]::new);
        return new Outcome(
                Main.execute(new PrintWriter(out), new PrintWriter(err), words), out.toString(), err.toString());
    }

    /** Standard output as one JSON document, from a command that succeeded. */
    public JsonNode json() {
        assertThat(status).as("status; printed %s%s", out, err).isZero();
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
