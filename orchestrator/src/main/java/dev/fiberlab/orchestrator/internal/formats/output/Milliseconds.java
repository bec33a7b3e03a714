package dev.fiberlab.orchestrator.internal.formats.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Times as reports give them. */
public final class Milliseconds {
    private static final int NANOS_DIGITS = 6;

    private Milliseconds() {}

    /** Exact, and never in exponent form when written plainly. */
    public static BigDecimal of(long nanos) {
        return BigDecimal.valueOf(nanos, NANOS_DIGITS);
    }

    public static @Nullable BigDecimal ofNullable(@Nullable Long nanos) {
        return nanos == null ? null : of(nanos);
    }

    /** Rounded for a terminal. */
    public static String brief(long nanos) {
        return of(nanos)
                .setScale(nanos < 1_000_000 ? 3 : 2, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
