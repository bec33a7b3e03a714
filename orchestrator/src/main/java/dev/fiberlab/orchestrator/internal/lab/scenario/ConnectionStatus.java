package dev.fiberlab.orchestrator.internal.lab.scenario;

/** Where a connection stands. */
public enum ConnectionStatus {
    /** Requested, and not yet up or blocked. */
    PENDING,
    UP,
    /** It was up, and has no light now. */
    DOWN,
    BLOCKED,
    RELEASED
}
