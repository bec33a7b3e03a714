package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.function.Function;

/**
 * A place in a user's file.
 *
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Location(String file, int line) {
    public BadInputException error(String cause) {
        return new BadInputException(describe(cause));
    }

    /** Puts this place before a message: {@code net.yaml:7: cause}. */
    public String describe(String cause) {
        return this + ": " + cause;
    }

    /** Runs a parser that knows nothing of files, and adds this place and the field's name to its complaint. */
    public <T> T parse(String field, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw error(field + ": " + e.getMessage());
        }
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
