package dev.fiberlab.orchestrator.internal.machine;

/** Trouble with the machine and not with the input: a port, Docker, a lab that is not up. The exit status is 3. */
public final class MachineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MachineException(String message) {
        super(message);
    }

    public MachineException(String message, Throwable cause) {
        super(message, cause);
    }
}
