package dev.fiberlab.orchestrator.internal.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A Markdown page of the manual, or a section of one. */
public record Page(String text) {
    static final Path DOCS = Path.of("../docs");

    private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\\R(.*?)^```$");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    public record Block(String language, List<String> lines) {}

    public static Page named(String name) {
        return read(DOCS.resolve(name + ".md"));
    }

    static Page read(Path file) {
        try {
            return new Page(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What is between backticks. */
    public static List<String> code(String text) {
        return captured(CODE, text);
    }

    public Page section(String heading) {
        return Pattern.compile("(?m)^## ")
                .splitAsStream(text)
                .filter(section -> section.lines().limit(1).anyMatch(heading::equals))
                .map(Page::new)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no section is headed " + heading));
    }

    /** The cells of the rows that have code in them, which leaves out the headers. */
    public List<List<String>> rows() {
        return prose().lines()
                .filter(line -> line.startsWith("|") && line.contains("`"))
                .map(line -> Pattern.compile("\\|")
                        .splitAsStream(line.substring(1))
                        .map(String::strip)
                        .toList())
                .toList();
    }

    public List<Block> blocks() {
        return FENCED.matcher(text)
                .results()
                .map(block -> new Block(block.group(1), block.group(2).lines().toList()))
                .toList();
    }

    List<String> links() {
        return captured(LINK, prose());
    }

    /** As GitHub makes them of the headings. */
    List<String> anchors() {
        return captured(HEADING, prose()).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    private static List<String> captured(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
