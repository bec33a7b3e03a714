package dev.fiberlab.orchestrator.internal.formats.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and prints numbers the same way in every locale. */
public final class Numbers {
    private static final int MAX_LENGTH = 64;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    /** One in some countries and a thousand in others. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern ZERO_FRACTION = Pattern.compile(",0{1,2}$");

    private Numbers() {}

    /** A whole number within inclusive bounds. A spreadsheet's {@code 4.0} or {@code 4,00} is 4. */
    public static int integer(String text, int min, int max) {
        return (int) longInteger(text, min, max);
    }

    public static long longInteger(String text, long min, long max) {
        if (isShortAndWhole(text) && Long.parseLong(text) >= min && Long.parseLong(text) <= max) {
            return Long.parseLong(text);
        }
        String digits = Names.normalize(text);
        String expected = "expected a whole number from " + min + " to " + max + ", but found " + Names.quote(text);
        if (AMBIGUOUS.matcher(digits).matches()) {
            throw new BadInputException(expected + "; write it with digits only");
        }
        return exact(ZERO_FRACTION.matcher(digits).replaceFirst(""))
                .filter(value -> value.stripTrailingZeros().scale() <= 0
                        && value.compareTo(BigDecimal.valueOf(min)) >= 0
                        && value.compareTo(BigDecimal.valueOf(max)) <= 0)
                .orElseThrow(() -> new BadInputException(expected))
                .longValueExact();
    }

    /** A finite number. */
    public static double decimal(String text) {
        // Adding 0 makes 0 of -0.
        return digits(Names.normalize(text))
                .map(digits -> Double.parseDouble(digits) + 0.0)
                .filter(Double::isFinite)
                .orElseThrow(() ->
                        new BadInputException("expected a number such as 1250.5, but found " + Names.quote(text)));
    }

    /** An amount of traffic, or a factor for one. */
    public static double positive(String text) {
        double value = decimal(text);
        if (value <= 0) {
            throw new BadInputException("expected a number above 0, but found " + Names.quote(text));
        }
        return value;
    }

    /** A number within inclusive bounds. */
    public static double decimal(String text, double min, double max) {
        double value = decimal(text);
        if (value < min || value > max) {
            throw new BadInputException("expected a number from " + format(min) + " to " + format(max) + ", but found "
                    + Names.quote(text));
        }
        return value;
    }

    /** Digits that {@link #decimal} reads back as the same value, with no needless {@code .0}. */
    public static String format(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        String plain = digits.toPlainString();
        return plain.length() <= MAX_LENGTH ? plain : digits.toString();
    }

    private static Optional<BigDecimal> exact(String text) {
        return digits(text).map(BigDecimal::new);
    }

    private static Optional<String> digits(String text) {
        String ascii = text.replace('−', '-');
        return ascii.length() <= MAX_LENGTH && DECIMAL.matcher(ascii).matches() ? Optional.of(ascii) : Optional.empty();
    }

    public static boolean isDecimal(String text) {
        return exact(text).isPresent();
    }

    private static boolean isShortAndWhole(String text) {
        boolean whole = !text.isEmpty() && text.length() < 10;
        for (int i = 0; whole && i < text.length(); i++) {
            whole = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return whole;
    }

    /** A length or a demand. */
    public static double nonNegative(String text) {
        double value = decimal(text);
        if (value < 0) {
            throw new BadInputException("cannot be negative, but is " + Names.quote(text));
        }
        return value;
    }
}
