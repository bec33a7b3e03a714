package dev.fiberlab.orchestrator.internal.formats.text;

/** How much a file may hold, whatever its format. */
public final class FileLimits {
    public static final int MAX_NODES = 100_000;
    public static final int MAX_LINKS = 1_000_000;
    static final int MAX_MEGABYTES = 128;
    public static final int MAX_DEPTH = 100;
    static final int MAX_ALIASED_VALUES = 2_000_000;

    private FileLimits() {}
}
