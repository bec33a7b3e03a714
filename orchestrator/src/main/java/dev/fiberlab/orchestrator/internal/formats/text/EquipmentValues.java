package dev.fiberlab.orchestrator.internal.formats.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fiberlab.path.internal.core.model.Conversion;
import dev.fiberlab.path.internal.core.model.Link;
import dev.fiberlab.path.internal.core.model.Node;
import java.util.List;

/** Parsers for a network's settings. Options and files share them, and so have the same limits. */
public final class EquipmentValues {
    private static final int MAX_CAPACITY = 1_000_000;
    private static final int MAX_TRANSCEIVERS = 1_000_000;
    public static final double MAX_KM = 1_000_000;

    private static final String UNLIMITED = "unlimited";
    private static final String RANGE = "range:";

    private EquipmentValues() {}

    public static int wavelengths(String text) {
        return Numbers.integer(text, 1, Link.MAX_WAVELENGTHS);
    }

    public static int fibers(String text) {
        return Numbers.integer(text, 1, Link.MAX_FIBERS);
    }

    public static int capacity(String text) {
        return Numbers.integer(text, 1, MAX_CAPACITY);
    }

    public static double km(String text) {
        return Numbers.decimal(text, 0, MAX_KM);
    }

    /** Traffic units, which must fit in one wavelength. */
    public static int rate(String text, int capacity) {
        try {
            return Numbers.integer(text, 1, capacity);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage() + " (a wavelength's capacity is " + capacity + "; --capacity sets it)");
        }
    }

    /** A count, or {@link Node#UNLIMITED}. */
    public static int transceivers(String text) {
        if (Choices.fold(text).equals(UNLIMITED)) {
            return Node.UNLIMITED;
        }
        try {
            return Numbers.integer(text, 0, MAX_TRANSCEIVERS);
        } catch (BadInputException e) {
            throw new BadInputException("expected unlimited or a whole number from 0 to " + MAX_TRANSCEIVERS
                    + ", but found " + Names.quote(text));
        }
    }

    public static String formatTransceivers(int transceivers) {
        return transceivers == Node.UNLIMITED ? UNLIMITED : Integer.toString(transceivers);
    }

    public static JsonNode transceiversToJson(int transceivers) {
        return transceivers == Node.UNLIMITED ? TextNode.valueOf(UNLIMITED) : IntNode.valueOf(transceivers);
    }

    /** The inverse of {@link Conversion#toString}. */
    public static Conversion conversion(String text) {
        String word = Choices.fold(text);
        if (word.startsWith(RANGE)) {
            return new Conversion(Numbers.integer(word.substring(RANGE.length()), 0, Link.MAX_WAVELENGTHS));
        }
        return Choices.oneOf(List.of("none", "full", "range:D"), text).equals("full")
                ? Conversion.FULL
                : Conversion.NONE;
    }
}
