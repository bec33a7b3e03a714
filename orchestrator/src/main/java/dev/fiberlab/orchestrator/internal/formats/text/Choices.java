package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** One word out of a fixed set. Case does not matter, and {@code _} stands for {@code -}. */
public final class Choices {
    private Choices() {}

    /** The constant that users know by its {@link #name}. */
    public static <E extends Enum<E>> E parse(List<E> constants, String text) {
        List<String> names = constants.stream().map(Choices::name).toList();
        return constants.get(names.indexOf(oneOf(names, text)));
    }

    /** The one of {@code words} that the text spells. */
    public static String oneOf(Collection<String> words, String text) {
        String typed = fold(text);
        return words.stream()
                .filter(word -> fold(word).equals(typed))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "expected one of " + String.join(", ", words) + ", but found " + Names.quote(text)
                                + Suggestions.nearest(typed, words)
                                        .map(word -> "; did you mean '" + word + "'?")
                                        .orElse("")));
    }

    /** {@code ALL_OPTICAL} is {@code all-optical}. */
    public static String name(Enum<?> constant) {
        return fold(constant.name());
    }

    public static boolean bool(String text) {
        return switch (fold(text)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadInputException("expected true or false, but found " + Names.quote(text));
        };
    }

    /** The form in which words are compared. */
    public static String fold(String text) {
        return Names.normalize(text).toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
