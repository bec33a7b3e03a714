package dev.fiberlab.orchestrator.internal.lab.scenario;

/** An action, and its time from the start of the timeline. */
public record TimedAction(long atNanos, Action action) {}
