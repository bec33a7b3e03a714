package dev.fiberlab.agent.internal.model.switching;

/** A transmitter as the input of a cross-connect, a receiver as its output. */
public record Transceiver(int number) implements Terminal {}
