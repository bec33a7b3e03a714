package dev.fiberlab.path.internal.pce;

/** One wavelength of one fiber, by the numbers that flooding gives to links and nodes. */
public record FiberHop(int link, int from, int to, int fiber, int wavelength) {}
