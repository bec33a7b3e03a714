package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import java.util.Optional;
import java.util.function.Function;

/** Puts the optional numbers of a request through the parsers of files and options, so that all have the same limits. */
record RequestFields(String call) {
    <T> Optional<T> number(String name, boolean present, double value, Function<String, T> parser) {
        return parse(name, present, text(value), parser);
    }

    /** Rounds to the nanosecond. */
    <T> Optional<T> millis(String name, boolean present, double value, Function<String, T> parser) {
        return parse(name, present, text(Math.rint(value * 1e6) / 1e6) + "ms", parser);
    }

    private static String text(double value) {
        return Double.isFinite(value) ? Numbers.format(value) : Double.toString(value);
    }

    private <T> Optional<T> parse(String name, boolean present, String text, Function<String, T> parser) {
        return present ? Optional.of(new Location(call, 0).parse(name, text, parser)) : Optional.empty();
    }
}
