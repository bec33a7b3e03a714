package dev.fiberlab.path.internal.core.model;

/** Where a node is drawn: at a longitude and a latitude in degrees, or on a plane in any unit. */
public record Position(double x, double y, boolean planar) {
    public Position(double lon, double lat) {
        this(lon, lat, false);
    }
}
