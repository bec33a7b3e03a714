package dev.fiberlab.orchestrator.internal.lab.measurement;

/** The parts of a recovery (RFC 4427 s5). They add up to the time from the cut until the connection is up again. */
public enum Phase {
    /** Until an end of the link raises the alarm. */
    DETECTION,
    /** Until that end has tied the alarm to the link and originated its advertisement. */
    LOCALIZATION,
    /** Until the connection's head end knows. */
    NOTIFICATION,
    /** Requests to the PCE, with the way there and back. */
    COMPUTATION,
    /** Path and Resv, and the attempts that were cranked back. */
    SIGNALING,
    /** Waiting for cross-connects to settle. */
    SWITCHING,
    /** Pauses between rounds of attempts, and the wait to hear of a further cut. */
    WAITING
}
