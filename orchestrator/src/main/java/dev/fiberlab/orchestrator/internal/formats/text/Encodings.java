package dev.fiberlab.orchestrator.internal.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out how a file's bytes encode its text. */
final class Encodings {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    /** UTF-32 comes first because its little-endian mark begins with that of UTF-16. */
    private static final List<Mark> MARKS = List.of(
            new Mark("UTF-32LE", 0xFF, 0xFE, 0, 0),
            new Mark("UTF-32BE", 0, 0, 0xFE, 0xFF),
            new Mark("UTF-8", 0xEF, 0xBB, 0xBF),
            new Mark("UTF-16LE", 0xFF, 0xFE),
            new Mark("UTF-16BE", 0xFE, 0xFF));

    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x06]");

    /** Leaves out U+FFFD, which stands for the bytes that could not be decoded. */
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\p{ASCII}\\x{FFFD}]");

    private Encodings() {}

    static String decode(String file, byte[] bytes, Consumer<String> warnings) {
        Location whole = new Location(file, 0);
        if (startsWith(bytes, 'P', 'K', 3, 4)
                || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)
                || startsWith(bytes, 0x1F, 0x8B)) {
            throw whole.error("is a spreadsheet or an archive, not text; save it as CSV, or unpack it");
        }
        Optional<String> declared = DeclaredEncoding.decode(file, bytes, warnings);
        if (declared.isPresent()) {
            return declared.get();
        }
        Optional<Charset> marked = MARKS.stream()
                .filter(mark -> startsWith(bytes, mark.bytes))
                .map(mark -> mark.charset)
                .findFirst();
        Charset charset = marked.orElseGet(() -> unmarkedUnicode(bytes));
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean valid = !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        Location firstFault =
                new Location(file, valid ? 0 : (int) (text + ".").lines().count());
        if (!valid && marked.isPresent()) {
            throw firstFault.error("is not valid " + charset + ", though the file begins with its byte-order mark");
        }
        if (!valid) {
            text = new String(bytes, WINDOWS_1252);
        }
        if (BINARY.matcher(text).find()) {
            throw whole.error("is a binary file, not text");
        }
        if (!valid
                && BEYOND_ASCII
                        .matcher(new String(bytes, StandardCharsets.UTF_8))
                        .find()) {
            throw firstFault.error("is not UTF-8, though other parts of the file are; save it all as UTF-8");
        }
        if (!valid) {
            warnings.accept(firstFault.describe(
                    "is not UTF-8, so the file is read as Windows-1252; save it as UTF-8 if names look wrong"));
        }
        return text;
    }

    /** In UTF-16 each digit, comma and line end has a zero byte, always on the same side. */
    private static Charset unmarkedUnicode(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> bytes[i] == (byte) prefix[i]);
    }

    private static final class Mark {
        final Charset charset;
        final int[] bytes;

        Mark(String charset, int... bytes) {
            this.charset = Charset.forName(charset);
            this.bytes = bytes;
        }
    }
}
