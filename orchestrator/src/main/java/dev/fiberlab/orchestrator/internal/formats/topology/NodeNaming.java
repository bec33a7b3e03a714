package dev.fiberlab.orchestrator.internal.formats.topology;

/** What a node is called, in a format that gives it both an id and a name. */
public enum NodeNaming {
    NAME,
    ID
}
