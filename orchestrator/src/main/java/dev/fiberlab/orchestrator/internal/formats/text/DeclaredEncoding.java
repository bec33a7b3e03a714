package dev.fiberlab.orchestrator.internal.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The legacy encoding that an XML file names in its declaration. Unicode is told from the bytes instead. */
final class DeclaredEncoding {
    private static final int HEAD_BYTES = 200;
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
    private static final Pattern UNICODE = Pattern.compile("(?i)utf.*|unicode|(us-)?ascii");

    private DeclaredEncoding() {}

    /** The file's text, if it declares such an encoding and is in it. */
    static Optional<String> decode(String file, byte[] bytes, Consumer<String> warnings) {
        Matcher declaration = DECLARATION.matcher(
                new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt() || UNICODE.matcher(declaration.group(1)).matches()) {
            return Optional.empty();
        }
        String name = declaration.group(1);
        Location first = new Location(file, 1);
        if (!Charset.isSupported(name)) {
            throw first.error("the encoding " + Names.quote(name) + " is unknown; save the file as UTF-8");
        }
        Charset charset = Charset.forName(name);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (charset.equals(StandardCharsets.ISO_8859_1)) {
            // Editors save as UTF-8 and leave the declaration. Western text is next to never valid UTF-8 by chance.
            if (fits(StandardCharsets.UTF_8, bytes, text) && text.length() < bytes.length) {
                warnings.accept(first.describe("declares " + name + " but is UTF-8, and is read as UTF-8"));
                return Optional.empty();
            }
            // Windows writes its superset under this name.
            return Optional.of(new String(bytes, Encodings.WINDOWS_1252));
        }
        if (!fits(charset, bytes, text)) {
            throw new Location(file, (int) (text + ".").lines().count())
                    .error("is not valid " + name + ", though the file declares it");
        }
        return Optional.of(text.toString());
    }

    /** Leaves in {@code text} what could be decoded. */
    private static boolean fits(Charset charset, byte[] bytes, CharBuffer text) {
        boolean whole =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isUnderflow();
        text.flip();
        return whole;
    }
}
