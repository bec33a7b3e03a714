package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.input.BadInputException;
import dev.fiberlab.orchestrator.internal.input.Durations;
import java.util.function.Function;
import picocli.CommandLine;

/** Lets an option use the parser that files use, so that both accept the same text and give the same errors. */
abstract class OptionConverter<T> implements CommandLine.ITypeConverter<T> {
    private final Function<String, T> parser;

    OptionConverter(Function<String, T> parser) {
        this.parser = parser;
    }

    @Override
    public final T convert(String text) {
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    static final class Nanos extends OptionConverter<Long> {
        Nanos() {
            super(Durations::parseNanos);
        }
    }
}
