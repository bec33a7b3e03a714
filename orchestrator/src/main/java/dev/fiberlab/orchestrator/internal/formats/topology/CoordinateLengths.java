package dev.fiberlab.orchestrator.internal.formats.topology;

import dev.fiberlab.path.internal.core.model.Position;

/** Link lengths from coordinates, rounded to the meter. */
public final class CoordinateLengths {
    private static final double MEAN_EARTH_RADIUS_KM = 6371.0088;

    private CoordinateLengths() {}

    /** The haversine formula. StrictMath gives the same length, and so the same routes, on every machine. */
    public static double greatCircleKm(Position from, Position to) {
        double north = StrictMath.sin(Math.toRadians(to.y() - from.y()) / 2);
        double east = StrictMath.sin(Math.toRadians(to.x() - from.x()) / 2);
        double haversine = north * north
                + StrictMath.cos(Math.toRadians(from.y())) * StrictMath.cos(Math.toRadians(to.y())) * east * east;
        return toMeter(2 * MEAN_EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, haversine))));
    }

    public static double planarKm(double dx, double dy, double kmPerUnit) {
        return toMeter(StrictMath.hypot(dx, dy) * kmPerUnit);
    }

    private static double toMeter(double km) {
        return Math.rint(km * 1000) / 1000;
    }
}
