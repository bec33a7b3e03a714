package dev.fiberlab.orchestrator.internal.formats.text;

import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a rate as users write it into traffic units, each of which is the line rate divided by the capacity. */
public final class Rates {
    public static final Setting<String> LINE_RATE = Setting.of("line_rate", "RATE", Rates::lineRate, TextNode::valueOf)
            .help(
                    "What a wavelength carries, for rates such as OC-12 or 2.5G. Default: OC-48 at a capacity of 16 or 48,"
                            + " OC-192 at 64 or 192, and OC-768 at 256 or 768.");

    private static final Map<Integer, String> USUAL_LINE_RATES =
            Map.of(16, "OC-48", 48, "OC-48", 64, "OC-192", 192, "OC-192", 256, "OC-768", 768, "OC-768");
    private static final Pattern LEVEL = Pattern.compile("(?i)(OC|STS|STM)[ _\\p{Pd}]?([1-9]\\d{0,5})c?");
    private static final Pattern BIT_RATE = Pattern.compile("(?i)([\\d.,]{1,20}) ?([kMGT])(?:(b|bits?)(?:/s|ps)?)?");

    /** Speeds count in 48ths of a bit per second, so that OC-1 is a whole number when OC-48 is 2.5G. */
    private static final BigDecimal BIT = BigDecimal.valueOf(48);

    private static final BigDecimal OC_1 = BigDecimal.valueOf(2_500_000_000L);
    private static final BigDecimal TRUE_OC_1_BITS = BigDecimal.valueOf(51_840_000);

    private final int capacity;
    private final @Nullable String lineRate;

    public Rates(int capacity, Settings settings) {
        this.capacity = capacity;
        lineRate = settings.find(LINE_RATE).orElse(USUAL_LINE_RATES.get(capacity));
    }

    /** Whether the text is a SONET or SDH level or a bit rate, and not a plain number. */
    public static boolean isNamed(String text) {
        String rate = Names.normalize(text);
        return LEVEL.matcher(rate).matches() || BIT_RATE.matcher(rate).matches();
    }

    /** Checks all that needs no network, and gives a plain number its digits alone. */
    public static String spelling(String text) {
        return isNamed(text) ? lineRate(text) : Integer.toString(EquipmentValues.capacity(text));
    }

    /** Whole units that fit in one wavelength. */
    public int units(String text) {
        if (!isNamed(text)) {
            return EquipmentValues.rate(text, capacity);
        }
        double units = amount(text);
        if (units > capacity) {
            throw new BadInputException(Names.quote(text) + " is more than a wavelength, which carries " + lineRate
                    + "; --line-rate sets that");
        }
        return (int) units;
    }

    /** A plain number as it is, or the whole units that a named rate needs. */
    public double amount(String text) {
        if (!isNamed(text)) {
            return Numbers.decimal(text);
        }
        if (lineRate == null) {
            throw new BadInputException(Names.quote(text) + " cannot be turned into units, since a capacity of "
                    + capacity + " does not tell what a wavelength carries; pass --line-rate, such as OC-192 or 100G");
        }
        return speed(lineRate(text))
                .multiply(BigDecimal.valueOf(capacity))
                .divide(speed(lineRate), 0, RoundingMode.CEILING)
                .doubleValue();
    }

    private static String lineRate(String text) {
        if (speed(text).signum() == 0) {
            throw new BadInputException("expected a rate above 0, but found " + Names.quote(text));
        }
        return Names.normalize(text);
    }

    private static BigDecimal speed(String text) {
        Matcher level = LEVEL.matcher(Names.normalize(text));
        if (level.matches()) {
            long oc = Long.parseLong(level.group(2)) * (level.group(1).equalsIgnoreCase("STM") ? 3 : 1);
            return OC_1.multiply(BigDecimal.valueOf(oc));
        }
        Matcher rate = BIT_RATE.matcher(Names.normalize(text));
        if (!rate.matches()) {
            throw new BadInputException(
                    "expected a rate such as OC-48, STM-16 or 100G, but found " + Names.quote(text));
        }
        if ("B".equals(rate.group(3)) && !text.endsWith("BPS")) {
            throw new BadInputException(Names.quote(text) + " may be bytes or bits; write bits, as in 10G or 10 Gb/s");
        }
        int thousands = 1 + "KMGT".indexOf(rate.group(2).toUpperCase(Locale.ROOT));
        BigDecimal bits = BigDecimal.valueOf(Numbers.decimal(DecimalMark.POINT.plain(rate.group(1))))
                .scaleByPowerOfTen(3 * thousands);
        return bits.remainder(TRUE_OC_1_BITS).signum() == 0
                ? bits.divideToIntegralValue(TRUE_OC_1_BITS).multiply(OC_1)
                : bits.multiply(BIT);
    }
}
