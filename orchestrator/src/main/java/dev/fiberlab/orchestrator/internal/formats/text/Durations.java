package dev.fiberlab.orchestrator.internal.formats.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spans of time as users write them: {@code 500us}, {@code 2ms}, {@code 1.5s}, {@code 2m} or {@code 0}. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d{1,20}(?:\\.\\d{0,20})?|\\.\\d{1,20}) *(\\p{L}*)");
    /** A year, which leaves room to add many durations in a long. */
    private static final long MAX_NANOS = TimeUnit.DAYS.toNanos(365);

    private static final List<Unit> UNITS = List.of(
            new Unit(3_600_000_000_000L, List.of("h")), new Unit(60_000_000_000L, List.of("m", "min")),
            new Unit(1_000_000_000, List.of("s", "sec")), new Unit(1_000_000, List.of("ms")),
            new Unit(1_000, List.of("us", "µs", "μs")), new Unit(1, List.of("ns")));

    private record Unit(long nanos, List<String> symbols) {}

    private Durations() {}

    public static long parseNanos(String text) {
        Matcher form = FORM.matcher(Names.normalize(text).toLowerCase(Locale.ROOT));
        if (!form.matches()) {
            throw malformed(text);
        }
        BigDecimal amount = new BigDecimal(form.group(1));
        if (amount.signum() == 0 && form.group(2).isEmpty()) {
            return 0;
        }
        Unit unit = UNITS.stream()
                .filter(u -> u.symbols().contains(form.group(2)))
                .findFirst()
                .orElseThrow(() -> malformed(text));
        BigDecimal nanos = amount.multiply(BigDecimal.valueOf(unit.nanos()));
        if (nanos.compareTo(BigDecimal.valueOf(MAX_NANOS)) > 0) {
            throw new BadInputException(Names.quote(text) + " is longer than a year");
        }
        if (nanos.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(Names.quote(text) + " is finer than a nanosecond");
        }
        return nanos.longValueExact();
    }

    /** The exact inverse of {@link #parseNanos}. Hours and minutes are used only when they are whole. */
    public static String format(long nanos) {
        for (Unit unit : UNITS) {
            boolean decimal = unit.nanos() <= TimeUnit.SECONDS.toNanos(1);
            if (Math.abs(nanos) >= unit.nanos() && (decimal || nanos % unit.nanos() == 0)) {
                return BigDecimal.valueOf(nanos)
                                .divide(BigDecimal.valueOf(unit.nanos()))
                                .toPlainString()
                        + unit.symbols().get(0);
            }
        }
        return "0";
    }

    private static BadInputException malformed(String text) {
        return new BadInputException(
                "expected a duration with its unit (ns, us, ms, s, m or h), such as 2ms, but found "
                        + Names.quote(text));
    }
}
