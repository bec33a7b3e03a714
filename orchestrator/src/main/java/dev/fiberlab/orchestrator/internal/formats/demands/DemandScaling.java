package dev.fiberlab.orchestrator.internal.formats.demands;

import com.fasterxml.jackson.databind.node.DoubleNode;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns volumes into rates: times the scale, rounded up to whole units, and split where they are above one wavelength. */
public final class DemandScaling {
    public static final Setting<Double> SETTING = Setting.of("scale", "X", Numbers::positive, DoubleNode::valueOf)
            .help(
                    "Traffic units for each unit of a file's demand values. Default: 1 for CSV rows and a matrix of whole numbers, and otherwise such that the largest fills a wavelength.");

    private static final int MAX_DEMANDS = 1_000_000;

    /** So many units of a volume, which fit in one wavelength. */
    public record Part(Volumes.Volume volume, int rate) {}

    private final List<Part> parts = new ArrayList<>();
    private final String description;

    /** Adds the default that it works out to the settings. */
    public DemandScaling(Volumes volumes, Settings settings, int capacity, Consumer<String> warnings) {
        var rates = new Rates(capacity, settings);
        if (volumes.form() == Volumes.Form.OWN_UNIT) {
            double largest = volumes.all().stream()
                    .mapToDouble(volume -> value(volume, rates))
                    .max()
                    .orElse(capacity);
            settings.addDefault(
                    SETTING,
                    BigDecimal.valueOf(capacity)
                            .divide(BigDecimal.valueOf(largest), new MathContext(6, RoundingMode.DOWN))
                            .toString());
        }
        BigDecimal factor = BigDecimal.valueOf(settings.find(SETTING).orElse(1.0));
        int split = 0;
        for (Volumes.Volume volume : volumes.all()) {
            double value = value(volume, rates);
            BigDecimal exact = BigDecimal.valueOf(value).multiply(factor);
            BigDecimal units = exact.setScale(0, RoundingMode.CEILING);
            if (!settings.has(SETTING) && units.compareTo(exact) != 0) {
                throw volume.location()
                        .error(
                                "rate: " + Numbers.format(value)
                                        + " is not a whole number of traffic units; pass --scale to convert rates and round them up");
            }
            if (units.doubleValue() / capacity + parts.size() > MAX_DEMANDS) {
                throw volume.location()
                        .error("the demands come to more than " + MAX_DEMANDS
                                + " once they are split into wavelengths; pass a lower --scale");
            }
            split += units.longValueExact() > capacity ? 1 : 0;
            for (long left = units.longValueExact(); left > 0; left -= capacity) {
                parts.add(new Part(volume, (int) Math.min(left, capacity)));
            }
        }
        String splits = split + (split == 1 ? " demand is" : " demands are") + " above one wavelength of " + capacity
                + " units, and split";
        if (split > 0 && !settings.has(SETTING)) {
            warnings.accept(splits + "; --scale or --capacity changes that");
        }
        description = settings.find(SETTING)
                        .map(scale -> ", times " + Numbers.format(scale) + " and rounded up")
                        .orElse("")
                + (split > 0 ? "; " + splits : "");
    }

    private static double value(Volumes.Volume volume, Rates rates) {
        return volume.amount(text -> Rates.isNamed(text) ? rates.amount(text) : Numbers.positive(text));
    }

    public List<Part> parts() {
        return parts;
    }

    /** What was done to the values, to follow the name of their source. */
    public String description() {
        return description;
    }
}
