package dev.fiberlab.path.internal.pce;

/** Names a connection across all of its routes. */
public record ConnectionId(int head, String id) {}
