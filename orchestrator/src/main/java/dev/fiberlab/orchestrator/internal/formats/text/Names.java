package dev.fiberlab.orchestrator.internal.formats.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Rules for the names that users give to nodes, links and networks. */
public final class Names {
    private static final int MAX_QUOTED_LENGTH = 80;
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x{200B}\\x{2060}\\x{FEFF}]");
    /** Controls, line breaks, half characters, and the marks that reorder a terminal's line. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private Names() {}

    /** Gives one spelling to names that look the same: plain spaces, none at the ends, composed accents. */
    public static String normalize(String text) {
        return isPlain(text)
                ? text.strip()
                : Normalizer.normalize(plainSpaces(text).strip(), Normalizer.Form.NFC);
    }

    /** Parses a new name, which must be visible text. */
    public static String id(String text) {
        String id = normalize(text);
        if (id.isEmpty()) {
            throw new BadInputException("a name cannot be empty");
        }
        if (!isPlain(id) && UNPRINTABLE.matcher(id).find()) {
            throw new BadInputException(quote(id) + " holds a control character");
        }
        return id;
    }

    /** Spells out the characters that a terminal would act on. */
    public static String printable(String text) {
        return isPlain(text)
                ? text
                : UNPRINTABLE
                        .matcher(text)
                        .replaceAll(
                                match -> String.format("<U+%04X>", match.group().codePointAt(0)));
    }

    /** A user's text as it appears in a message: in quotes, and cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text) + "'";
    }

    static String plainSpaces(String text) {
        return isBelow(text, 0xA0)
                ? text
                : INVISIBLE.matcher(ODD_SPACE.matcher(text).replaceAll(" ")).replaceAll("");
    }

    /** Printable ASCII, which is most text, needs none of the patterns. */
    public static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean isBelow(String text, int codePoint) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= codePoint) {
                return false;
            }
        }
        return true;
    }
}
