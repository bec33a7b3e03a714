package dev.fiberlab.path.internal.planning.driver;

/** What a search may spend. A limit of {@link Long#MAX_VALUE} is none. */
public record SearchBudget(long limitNanos, int threads, long seed) {}
