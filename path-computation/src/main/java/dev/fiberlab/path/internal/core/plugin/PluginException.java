package dev.fiberlab.path.internal.core.plugin;

import java.util.Arrays;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;

/** A fault in a user's policy or algorithm. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PluginException(String message) {
        super(message);
    }

    private PluginException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Runs users' code, and blames it by name for whatever it throws. */
    static <T> T guard(String subject, Supplier<T> code) {
        try {
            return code.get();
        } catch (Exception | LinkageError | AssertionError | StackOverflowError | ServiceConfigurationError e) {
            String place = Arrays.stream(e.getStackTrace())
                    .filter(frame -> frame.getModuleName() == null
                            && !frame.getClassName().startsWith("dev.fiberlab."))
                    .findFirst()
                    .map(frame -> " at " + frame.getClassName() + "." + frame.getMethodName() + " (line "
                            + frame.getLineNumber() + ")")
                    .orElse("");
            throw new PluginException(subject + " failed" + place + ": " + e, e);
        }
    }
}
