package dev.fiberlab.orchestrator.internal.lab.measurement;

import dev.fiberlab.agent.internal.model.management.AttemptTimes;

/**
 * How an outage ended without the connection's head end.
 *
 * @param notifiedAtNanos when the node that acted learned of the failure
 */
record Switchover(long notifiedAtNanos, AttemptTimes times, boolean byBackup) {}
