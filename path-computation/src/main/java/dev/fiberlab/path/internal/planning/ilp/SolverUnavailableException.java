package dev.fiberlab.path.internal.planning.ilp;

/** The native library of OR-Tools does not load on this machine. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SolverUnavailableException(Throwable cause) {
        super(
                "cannot load OR-Tools (" + cause.getMessage()
                        + "); it needs Linux or macOS, and a temporary folder that allows programs to run",
                cause);
    }
}
