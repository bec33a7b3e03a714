package dev.fiberlab.orchestrator.internal.lab.scenario;

/** Where the agents of a lab run. */
public enum RuntimeKind {
    /** In this JVM, each with its own gRPC server on loopback. */
    LOCAL,
    /** On a seeded event queue, in virtual time. */
    VIRTUAL,
    /** One JVM each. */
    PROCESS,
    /** One container each. */
    DOCKER,
    /** One container each, on the machines of a Docker Swarm. */
    SWARM
}
