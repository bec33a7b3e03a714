package dev.fiberlab.orchestrator.internal.formats.text;

import static java.util.Objects.requireNonNull;

/** A fault in a user's file or option. The message is one printable line, and the exit status is 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** For a fault in a file, {@link Location#error} adds the file and line. */
    public BadInputException(String message) {
        super(Names.printable(message));
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
