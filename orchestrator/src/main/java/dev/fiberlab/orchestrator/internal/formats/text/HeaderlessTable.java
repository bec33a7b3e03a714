package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a table that may have no header, so that its lines have to tell the separator. */
public final class HeaderlessTable {
    private static final char SPACE = ' ';
    private static final int SAMPLE_LINES = 200;
    private static final Pattern SKIPPED =
            Pattern.compile("\\s*+(#|\"#[^\"]*+\"?[\\s,;|]*+$|%|//|```|(?i:sep=).?\\s*$|[\\s,;|]*+$)");
    private static final Pattern MARKED = Pattern.compile("\\s*+(#|%|//)");
    private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s#\\s[^\"]*$");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\{[^{}]*}|\\S+");

    /** Its commas are within numbers, or within the attributes that NetworkX writes. */
    private static final Pattern SPACED = Pattern.compile("\\s*+[^\\s,]++ ++[^\\s,]++ ++(\\d++,\\d[\\d, ]*+|\\{.*)");

    /** Three numbers, with a tab in one gap and spaces in the other. */
    private static final Pattern MIXED = Pattern.compile(" *+\\d++( ++\\d++\\t++|\\t++\\d++ ++)[\\d.,]++\\s*+");

    /** A line without its blank cells at the end. */
    public record Row(Location location, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public int size() {
            return cells.size();
        }
    }

    private HeaderlessTable() {}

    /** Leaves out comments, blank rows, and blank columns on the left. */
    public static List<Row> read(TextFile file, Consumer<String> warnings) {
        return read(file, Integer.MAX_VALUE, warnings);
    }

    /** The first rows, which are enough to tell a format. */
    public static List<Row> sample(TextFile file) {
        return read(file, SAMPLE_LINES, warning -> {});
    }

    /** The number of rows, which is quicker to find than their cells. */
    public static long size(TextFile file) {
        return file.text().lines().filter(HeaderlessTable::isData).count();
    }

    static char separator(TextFile file) {
        List<String> lines = file.text()
                .lines()
                .filter(HeaderlessTable::isData)
                .limit(SAMPLE_LINES)
                .toList();
        return separator(
                lines.isEmpty() ? file.text().lines().limit(SAMPLE_LINES).toList() : lines);
    }

    private static List<Row> read(TextFile file, int limit, Consumer<String> warnings) {
        char separator = separator(file);
        List<Row> rows = new ArrayList<>();
        List<Row> marked = new ArrayList<>();
        Iterator<String> lines = file.text().lines().iterator();
        for (int number = 1; lines.hasNext() && rows.size() < limit; number++) {
            String line = lines.next();
            List<String> cells = isData(line) ? split(line, separator) : List.of();
            if (!cells.isEmpty()) {
                rows.add(new Row(file.at(number), cells));
            } else if (marked.size() < Math.min(limit, FileLimits.MAX_LINKS + 1)
                    && MARKED.matcher(line).lookingAt()) {
                marked.add(new Row(file.at(number), split(line, separator)));
            }
        }
        if (rows.addAll(CommentRows.data(marked, rows, warnings))) {
            rows.sort(Comparator.comparingInt(row -> row.location().line()));
        }
        int margin = rows.stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        return rows.stream()
                .map(row -> new Row(row.location(), row.cells().subList(margin, row.size())))
                .toList();
    }

    private static boolean isData(String line) {
        return !SKIPPED.matcher(line).lookingAt();
    }

    private static char separator(List<String> lines) {
        for (char separator : CsvLine.SEPARATORS) {
            long divided = lines.stream()
                    .filter(line -> line.strip().indexOf(separator) >= 0
                            && !SPACED.matcher(line).matches())
                    .count();
            long spaced = lines.stream()
                    .filter(line -> line.strip().indexOf(SPACE) >= 0)
                    .count();
            if (divided > 0 && 2 * divided >= Math.min(lines.size(), divided + spaced)) {
                return separator;
            }
        }
        return SPACE;
    }

    private static List<String> split(String line, char separator) {
        String text = TRAILING_COMMENT.matcher(line).replaceFirst("");
        // Files typed by hand mix tabs and spaces.
        boolean words = separator == SPACE
                || (separator == '\t'
                        && (text.indexOf('\t') < 0 || MIXED.matcher(text).matches()));
        List<String> cells = new ArrayList<>(
                words
                        ? WORD.matcher(text)
                                .results()
                                .map(word -> Objects.requireNonNullElse(word.group(1), word.group())
                                        .strip())
                                .toList()
                        : CsvLine.cellsOf(text, separator));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
