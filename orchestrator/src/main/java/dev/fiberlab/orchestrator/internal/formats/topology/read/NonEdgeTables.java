package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.DecimalMark;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables that are not edge lists, but would pass as links between their first two columns. */
final class NonEdgeTables {
    private static final int HEADER_ROWS = 5;
    private static final int WIDTH_ROWS = 200;
    private static final Pattern LONGITUDE = Pattern.compile("(.*_)?(lon|long|lng|longitude|x|easting)(_.*)?");
    private static final Pattern LATITUDE = Pattern.compile("(.*_)?(lat|latitude|y|northing)(_.*)?");
    private static final Pattern FRACTION = Pattern.compile("-?\\d+[.,]\\d+");

    private NonEdgeTables() {}

    static void refuse(TextFile file, List<Row> rows, boolean namesEnds) {
        if (!namesEnds && (hasNodeHeader(rows) || isPlaces(rows))) {
            throw file.error("is a table of nodes, not of links; an edge list has one link on each line, under a header"
                    + " such as source,target,km");
        }
        if (isLgl(file, rows)) {
            throw file.error("is in igraph's LGL format, which is not read; save it as GraphML, GML or NCOL");
        }
        if (isMatrix(rows)) {
            throw file.error("is a matrix; a network lists one link on each line, as source,target,km,"
                    + " and a traffic matrix goes with --demands");
        }
        if (isTrivialGraphFormat(file, rows)) {
            throw file.error("is in the Trivial Graph Format, which is not read; save it as GraphML or GML");
        }
    }

    /** Whether the rows are worth this class's message, though they would not pass as links. */
    static boolean isKnown(TextFile file, List<Row> rows) {
        return hasNodeHeader(rows) || isLgl(file, rows);
    }

    private static boolean hasNodeHeader(List<Row> rows) {
        // A title such as "Links of X and Y" has more words than the rows have cells.
        int width = rows.stream()
                .filter(EdgeColumns::hasValue)
                .limit(WIDTH_ROWS)
                .mapToInt(Row::size)
                .max()
                .orElse(Integer.MAX_VALUE);
        return rows.stream()
                .limit(HEADER_ROWS)
                .takeWhile(row -> !EdgeColumns.hasValue(row))
                .filter(row -> row.size() <= width)
                .map(row -> row.cells().stream().map(EdgeColumns::fold).toList())
                .anyMatch(names -> (names.stream().anyMatch(LONGITUDE.asMatchPredicate())
                                && names.stream().anyMatch(LATITUDE.asMatchPredicate())
                                && names.size() > 2)
                        || (names.contains("id") && (names.contains("label") || names.contains("name"))));
    }

    /** A name and two fractions on every line, where no fraction is also a name. */
    private static boolean isPlaces(List<Row> rows) {
        if (rows.size() < 3
                || !rows.stream()
                        .allMatch(row -> row.size() == 3
                                && FRACTION.matcher(row.cell(1)).matches()
                                && FRACTION.matcher(row.cell(2)).matches())) {
            return false;
        }
        return rows.stream().noneMatch(row -> FRACTION.matcher(row.cell(0)).matches());
    }

    /** Each {@code # node} heads its neighbors, one on a line and perhaps with a weight. */
    private static boolean isLgl(TextFile file, List<Row> rows) {
        if (!file.text().startsWith("# ")
                || rows.isEmpty()
                || !rows.stream()
                        .allMatch(row -> row.size() == 1 || (row.size() == 2 && DecimalMark.isNumber(row.cell(1))))) {
            return false;
        }
        Set<String> heads = file.text()
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .collect(Collectors.toSet());
        return heads.size() > 1
                && heads.stream().noneMatch(head -> head.isEmpty() || head.contains(" "))
                && (rows.stream().anyMatch(row -> heads.contains(row.cell(0)))
                        || heads.stream().allMatch(DecimalMark::isNumber)
                        || rows.stream().noneMatch(row -> DecimalMark.isNumber(row.cell(0))));
    }

    private static boolean isMatrix(List<Row> rows) {
        int size = rows.size();
        if (size < 3 || rows.get(0).size() != size) {
            return false;
        }
        boolean symmetric = IntStream.range(1, size)
                .allMatch(i -> rows.get(i).cell(0).equals(rows.get(0).cell(i)));
        return symmetric
                && (size > 3
                        || IntStream.range(0, size)
                                .allMatch(i -> rows.get(i).cell(i).matches("0([.,]0*)?")));
    }

    /** Nodes that count up from 1 with their labels, then a line with only {@code #}, then the edges. */
    private static boolean isTrivialGraphFormat(TextFile file, List<Row> rows) {
        int nodes =
                (int) file.text().lines().takeWhile(line -> !line.equals("#")).count();
        return nodes > 1
                && nodes < rows.size()
                && IntStream.range(0, nodes).allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)))
                && rows.subList(0, nodes).stream().noneMatch(row -> DecimalMark.isNumber(row.cell(1)))
                && DecimalMark.isNumber(rows.get(nodes).cell(1));
    }
}
