package dev.fiberlab.orchestrator.internal.formats.text;

import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells comments from rows whose first name starts as a comment does, such as {@code #1}. */
final class CommentRows {
    private static final Pattern MARKED_NAME = Pattern.compile("(#|%|//)[^\\p{L}\\p{N}]*+[\\p{L}\\p{N}]");

    private CommentRows() {}

    /** Those of the marked rows that are data. One that only looks like data draws a warning. */
    static List<Row> data(List<Row> marked, List<Row> plain, Consumer<String> warnings) {
        List<Row> candidates = marked.stream()
                .filter(row -> row.size() > 1 && isMarked(row.cell(0)))
                .toList();
        if (candidates.isEmpty()) {
            return List.of();
        }
        Set<String> names =
                plain.stream().flatMap(row -> row.cells().stream()).collect(Collectors.toCollection(HashSet::new));
        Set<String> firsts = candidates.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        candidates.stream().map(row -> row.cell(1)).filter(firsts::contains).forEach(names::add);
        Set<List<Boolean>> shapes = plain.stream().map(CommentRows::shape).collect(Collectors.toSet());
        List<Row> data = new ArrayList<>();
        List<Row> doubtful = new ArrayList<>();
        for (Row row : candidates) {
            if (names.contains(row.cell(0)) || (isMarked(row.cell(1)) && names.contains(row.cell(1)))) {
                data.add(row);
            } else if (names.contains(row.cell(1)) || shapes.contains(shape(row))) {
                doubtful.add(row);
            }
        }
        if (!doubtful.isEmpty()) {
            warnings.accept(doubtful.get(0)
                    .location()
                    .describe("lines that look like rows (" + doubtful.size()
                            + ") are taken as comments; if "
                            + Names.quote(doubtful.get(0).cell(0))
                            + " is a name, put it in double quotes"));
        }
        return data;
    }

    private static boolean isMarked(String cell) {
        return MARKED_NAME.matcher(cell).lookingAt();
    }

    /** Which of the cells after the two names start with a digit. */
    private static List<Boolean> shape(Row row) {
        return row.cells().stream()
                .skip(2)
                .map(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                .toList();
    }
}
