package dev.fiberlab.agent.internal.model;

/**
 * Some fibers of one direction of a link.
 *
 * @param fibers a bit for each
 */
public record FiberSet(int link, int from, long fibers) {}
