package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import dev.fiberlab.path.internal.core.plugin.PluginException;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** How a failure crosses the API. */
public final class StatusErrors {
    /** The file in a lab's folder that gets the daemon's standard error, and so the stack traces. */
    public static final String LOG = "keeper.log";

    private StatusErrors() {}

    public static StatusRuntimeException toStatus(RuntimeException e) {
        Status status = e instanceof BadInputException
                ? Status.INVALID_ARGUMENT
                : explanation(e).isPresent() ? Status.FAILED_PRECONDITION : Status.INTERNAL;
        if (status.equals(Status.INTERNAL)) {
            e.printStackTrace();
        }
        return status.withDescription(describe(e)).asRuntimeException();
    }

    public static String describe(RuntimeException e) {
        return explanation(e).orElse("internal error (" + e + "); please report it with the lab's " + LOG);
    }

    /** The lab's threads hand a failure on inside another. */
    private static Optional<String> explanation(Throwable e) {
        return Stream.iterate(e, Objects::nonNull, Throwable::getCause)
                .filter(cause -> cause instanceof BadInputException
                        || cause instanceof MachineException
                        || cause instanceof PluginException)
                .findFirst()
                .map(Throwable::getMessage);
    }
}
