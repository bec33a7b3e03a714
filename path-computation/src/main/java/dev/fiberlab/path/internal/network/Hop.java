package dev.fiberlab.path.internal.network;

/** One wavelength of one fiber, in the direction of a {@link Topology} arc. Fibers and wavelengths count from 0. */
public record Hop(int arc, int fiber, int wavelength) {}
