package dev.fiberlab.orchestrator.internal.cli.terminal;

/** What a command's exit status tells a script. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    /** An audit violation or a failed expectation. */
    public static final int CHECK_FAILED = 1;

    public static final int BAD_INPUT = 2;
    public static final int MACHINE_TROUBLE = 3;
    /** A bug, which must not pass for a finding of the audit. This is EX_SOFTWARE of sysexits.h. */
    public static final int INTERNAL_ERROR = 70;

    /** As a shell reports SIGINT. */
    public static final int INTERRUPTED = 130;

    private ExitStatus() {}

    public static int ofCheck(boolean passed) {
        return passed ? SUCCESS : CHECK_FAILED;
    }
}
