package dev.fiberlab.orchestrator.internal.formats.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value that users can set. This one declaration gives its option, its key in a file and its form in a report.
 *
 * @param key with underscores, where the option has hyphens
 * @param label what stands for the value in the help, or nothing if the option is a flag
 * @param writer gives JSON that {@code parser} reads back as the same value
 * @param fallback the default as a user would write it, or null if there is none or it depends on other things
 */
public record Setting<T>(
        String key,
        String label,
        Function<String, T> parser,
        Function<T, JsonNode> writer,
        @Nullable String fallback,
        String help) {

    public static <T> Setting<T> of(
            String key, String label, Function<String, T> parser, Function<T, JsonNode> writer) {
        return new Setting<>(key, label, parser, writer, null, "");
    }

    public static Setting<Integer> integer(String key, int min, int max) {
        return of(key, "N", text -> Numbers.integer(text, min, max), IntNode::valueOf);
    }

    public static Setting<Double> decimal(String key, String label, double min, double max) {
        return of(key, label, text -> Numbers.decimal(text, min, max), DoubleNode::valueOf);
    }

    /** A span of time in nanoseconds, within inclusive bounds such as {@code 1ms} and {@code 24h}. */
    public static Setting<Long> duration(String key, String min, String max) {
        Function<String, Long> parser = text -> {
            long nanos = Durations.parseNanos(text);
            if (nanos < Durations.parseNanos(min)) {
                throw new BadInputException("must be at least " + min + ", but is " + Durations.format(nanos));
            }
            if (nanos > Durations.parseNanos(max)) {
                throw new BadInputException("must be at most " + max + ", but is " + Durations.format(nanos));
            }
            return nanos;
        };
        return of(key, "TIME", parser, nanos -> TextNode.valueOf(Durations.format(nanos)));
    }

    public static Setting<String> word(String key, String... words) {
        return of(key, String.join("|", words), text -> Choices.oneOf(List.of(words), text), TextNode::valueOf);
    }

    public static <E extends Enum<E>> Setting<E> choice(String key, List<E> constants) {
        return of(
                key,
                constants.stream().map(Choices::name).collect(Collectors.joining("|")),
                text -> Choices.parse(constants, text),
                constant -> TextNode.valueOf(Choices.name(constant)));
    }

    /** True unless a file says otherwise or the flag {@code --no-KEY} is given. */
    public static Setting<Boolean> onByDefault(String key) {
        return of(key, "", Choices::bool, BooleanNode::valueOf).orElse("true");
    }

    public static List<String> keys(List<Setting<?>> settings) {
        return settings.stream().map(Setting::key).toList();
    }

    public static List<Setting<?>> join(List<List<Setting<?>>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }

    public Setting<T> orElse(String text) {
        return new Setting<>(key, label, parser, writer, text, help);
    }

    public Setting<T> help(String sentence) {
        return new Setting<>(key, label, parser, writer, fallback, sentence);
    }

    /** The same setting with commas between several values. A repeated value counts once. */
    public Setting<List<T>> several() {
        return new Setting<>(
                key,
                label + ",...",
                text -> Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .map(parser)
                        .distinct()
                        .toList(),
                values -> JsonNodeFactory.instance
                        .arrayNode()
                        .addAll(values.stream().map(writer).toList()),
                fallback,
                help);
    }

    public boolean isFlag() {
        return label.isEmpty();
    }

    public String option() {
        return (isFlag() ? "--no-" : key.length() == 1 ? "-" : "--") + key.replace('_', '-');
    }
}
