package dev.fiberlab.orchestrator.internal.formats.topology;

import java.math.BigDecimal;

/** The unit of the lengths that a file states. */
public enum LengthUnit {
    KM("1"),
    M("0.001"),
    MI("1.609344");

    private final String km;

    LengthUnit(String km) {
        this.km = km;
    }

    public double toKm(double length) {
        return BigDecimal.valueOf(length).multiply(new BigDecimal(km)).doubleValue();
    }
}
