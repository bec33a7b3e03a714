package dev.fiberlab.path.internal.network;

/** Where a node is drawn: longitude and latitude in degrees. */
public record Position(double lon, double lat) {}
