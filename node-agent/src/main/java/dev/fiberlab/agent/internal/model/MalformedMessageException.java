package dev.fiberlab.agent.internal.model;

/** A codec has been given something that no speaker would send. */
public final class MalformedMessageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** It has no stack trace, since a neighbor can cause any number of these. */
    public MalformedMessageException(String part) {
        super("malformed " + part, null, false, false);
    }

    public static void require(boolean wellFormed, String part) {
        if (!wellFormed) {
            throw new MalformedMessageException(part);
        }
    }
}
