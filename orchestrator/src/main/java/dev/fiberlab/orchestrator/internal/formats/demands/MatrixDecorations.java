package dev.fiberlab.orchestrator.internal.formats.demands;

import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What people add to a traffic matrix for the eye: totals, and marks on the diagonal. */
final class MatrixDecorations {
    static final Set<String> CROSSES = Set.of("x", "X", "×", "*", "--");

    private static final Pattern TOTAL = Pattern.compile("(?iu)((grand|row|column) )?(totals?|sum)|all|summe|gesamt|Σ");
    private static final Pattern DASHED_ROW = Pattern.compile("\\s*+-\\h++(\\d|OC|ST[SM]).*");
    private static final int LEADING_LINES = 20;

    private MatrixDecorations() {}

    /** Whether a row starts with the diagonal's dash and a space, which would pass for a list in YAML. */
    static boolean startsWithDash(TextFile file) {
        return file.text()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .limit(LEADING_LINES)
                .takeWhile(line -> !line.contains(":"))
                .anyMatch(DASHED_ROW.asMatchPredicate());
    }

    /** Leaves out a last row and a last column that are named as totals, unless a node has that name. */
    static List<Row> withoutTotals(List<Row> all, NodeMatcher nodes) {
        Predicate<String> isTotal = cell -> TOTAL.matcher(cell).matches() && !nodes.knows(cell);
        List<Row> rows = new ArrayList<>(all);
        if (!rows.isEmpty() && isTotal.test(rows.get(rows.size() - 1).cell(0))) {
            rows.remove(rows.size() - 1);
        }
        int header = (int) rows.stream()
                .takeWhile(row -> row.size() < 3 || !isTotal.test(row.cell(row.size() - 1)))
                .count();
        // The header may have no corner, so the rows below it tell where the totals are.
        int width = rows.stream().skip(header + 1L).mapToInt(Row::size).max().orElse(0);
        for (int i = header; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (i == header || (row.size() == width && width >= all.get(header).size())) {
                rows.set(i, new Row(row.location(), row.cells().subList(0, row.size() - 1)));
            }
        }
        return rows;
    }

    /** Crosses that run up from the last cell become dashes, so that they do not pass for names. */
    static List<Row> withoutCrosses(List<Row> all) {
        List<Row> rows = new ArrayList<>(all);
        int width = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).size();
        for (int up = 1; width > 1 && up <= Math.min(rows.size(), width); up++) {
            Row row = rows.get(rows.size() - up);
            if (!CROSSES.contains(row.cell(width - up))) {
                break;
            }
            List<String> cells = new ArrayList<>(row.cells());
            cells.set(width - up, "-");
            rows.set(rows.size() - up, new Row(row.location(), cells));
        }
        return rows;
    }
}
