package dev.fiberlab.orchestrator.internal.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A user's file as text. Every reader starts here, so none meets an encoding, a byte-order mark, a carriage return or a
 * non-breaking space.
 *
 * @param name what messages call the file
 */
public record TextFile(String name, String text) {

    /** The end-of-file byte that DOS tools append. */
    private static final Pattern END_MARK = Pattern.compile("\\x1A\\s*\\z");

    public TextFile {
        text = Names.plainSpaces(text);
        text = (text.indexOf(0x1A) < 0 ? text : END_MARK.matcher(text).replaceFirst(""))
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        if (text.isBlank()) {
            throw new Location(name, 0).error("the file is empty");
        }
    }

    /** Reads a file or a pipe. If its encoding has to be guessed, {@code warnings} is told. */
    public static TextFile read(Path path, Consumer<String> warnings) {
        Location whole = new Location(path.toString(), 0);
        if (Files.isDirectory(path)) {
            throw whole.error("is a directory, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            int limit = FileLimits.MAX_MEGABYTES << 20;
            // A pipe tells its size only by being read.
            boolean tooLarge = Files.size(path) > limit;
            byte[] bytes = in.readNBytes(tooLarge ? 0 : limit + 1);
            if (tooLarge || bytes.length > limit) {
                throw whole.error("is larger than " + FileLimits.MAX_MEGABYTES + " MB");
            }
            return new TextFile(whole.file(), Encodings.decode(whole.file(), bytes, warnings));
        } catch (NoSuchFileException e) {
            throw whole.error("no such file");
        } catch (AccessDeniedException e) {
            throw whole.error("permission denied");
        } catch (IOException e) {
            throw whole.error(
                    "cannot be read: " + (e instanceof FileSystemException fault ? fault.getReason() : e.getMessage()));
        }
    }

    /** A file name that a user wrote, taken from {@code folder} unless it is absolute. */
    public static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(name) + " cannot be a file name here: " + e.getReason());
        }
    }

    public Location at(int line) {
        return new Location(name, line);
    }

    public BadInputException error(String cause) {
        return at(0).error(cause);
    }

    /** The file's name without its folder and extension. */
    public String stem() {
        String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        int dot = base.lastIndexOf('.');
        return dot > 0 ? base.substring(0, dot) : base;
    }
}
