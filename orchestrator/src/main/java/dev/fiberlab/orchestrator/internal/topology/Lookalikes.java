package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.DecimalMark;
import dev.fiberlab.orchestrator.internal.input.Grid.Row;
import dev.fiberlab.orchestrator.internal.input.TextFile;
import java.util.List;
import java.util.stream.IntStream;

/** Tables that are not edge lists, but would pass as links between their first two columns. */
final class Lookalikes {
    private Lookalikes() {}

    static void refuse(TextFile file, List<Row> rows) {
        if (isMatrix(rows)) {
            throw file.error("is a matrix; a network lists one link on each line, as source,target,km,"
                    + " and a traffic matrix goes with --demands");
        }
        if (isTrivialGraphFormat(file, rows)) {
            throw file.error("is in the Trivial Graph Format, which is not read; save it as GraphML or GML");
        }
    }

    private static boolean isMatrix(List<Row> rows) {
        int size = rows.size();
        if (size < 3 || rows.get(0).size() != size) {
            return false;
        }
        boolean mirrored = IntStream.range(1, size)
                .allMatch(i -> rows.get(i).cell(0).equals(rows.get(0).cell(i)));
        return mirrored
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
