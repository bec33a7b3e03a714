package dev.fiberlab.orchestrator.internal.formats.topology;

/** A demand that came with a network, between node indexes. Its value is in the file's own unit, and is not a rate. */
public record RawDemand(int source, int target, double value) {}
