package dev.fiberlab.orchestrator.internal.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A Markdown page of the manual, or a section of one. */
public record Page(String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*) ?([\\w-]*)\\R(.*?)^```$");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern TABLE = Pattern.compile("(?m)(?:^\\|.*\\R)+");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    /** A fenced block. Its mark is the word after its language, as in {@code sh needs-docker}, or is empty. */
    public record Block(String language, String mark, List<String> lines) {
        public String text() {
            return String.join("\n", lines) + "\n";
        }
    }

    public static Page named(String name) {
        return read(Manual.CHECKOUT.root().resolve("docs/" + name + ".md"));
    }

    public static Page read(Path file) {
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
                .map(Page::cells)
                .toList();
    }

    /** The cells under each table header that matches the pattern. */
    List<String> column(String header) {
        List<String> column = new ArrayList<>();
        TABLE.matcher(prose()).results().forEach(table -> {
            List<List<String>> rows = table.group().lines().map(Page::cells).toList();
            IntStream.range(0, rows.get(0).size())
                    .filter(index -> rows.get(0).get(index).matches(header))
                    .forEach(index -> rows.stream().skip(2).forEach(row -> column.add(row.get(index))));
        });
        return column;
    }

    public List<Block> blocks() {
        return FENCED.matcher(text)
                .results()
                .map(block -> new Block(
                        block.group(1), block.group(2), block.group(3).lines().toList()))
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

    /** The text without its fenced blocks. */
    public String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    private static List<String> cells(String row) {
        return Pattern.compile("\\|")
                .splitAsStream(row.substring(1))
                .map(String::strip)
                .toList();
    }

    private static List<String> captured(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
