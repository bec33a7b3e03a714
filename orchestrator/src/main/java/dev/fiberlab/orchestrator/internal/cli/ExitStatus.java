package dev.fiberlab.orchestrator.internal.cli;

/** What a command's exit status tells a script. */
final class ExitStatus {
    static final int SUCCESS = 0;
    /** An audit violation or a failed expectation. */
    static final int CHECK_FAILED = 1;

    static final int BAD_INPUT = 2;
    static final int MACHINE_TROUBLE = 3;
    /** A bug, which must not pass for a finding of the audit. This is EX_SOFTWARE of sysexits.h. */
    static final int INTERNAL_ERROR = 70;

    /** As a shell reports SIGINT. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}

    static int ofCheck(boolean passed) {
        return passed ? SUCCESS : CHECK_FAILED;
    }
}
