package dev.fiberlab.orchestrator.internal.cli.terminal;

import dev.fiberlab.orchestrator.internal.formats.text.Names;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Columns of text for a terminal. Control characters in cells are spelled out. */
public final class TextTable {
    private static final Pattern WIDE = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]");

    private final List<String> headings = new ArrayList<>();
    private final BitSet rightAligned = new BitSet();
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable left(String... names) {
        headings.addAll(List.of(names));
        return this;
    }

    public TextTable right(String... names) {
        rightAligned.set(headings.size(), headings.size() + names.length);
        return left(names);
    }

    public void row(Object... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalArgumentException(cells.length + " cells for the columns " + headings);
        }
        rows.add(Arrays.stream(cells)
                .map(cell -> Names.printable(cell.toString()))
                .toList());
    }

    /** Leaves out the columns that are blank in every row. */
    public void print(PrintWriter out) {
        int[] widths = new int[headings.size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i))));
        }
        Arrays.setAll(widths, i -> widths[i] == 0 ? 0 : Math.max(widths[i], width(headings.get(i))));
        // Each println would be a system call.
        var lines = new StringJoiner(System.lineSeparator()).add(line(headings, widths));
        rows.forEach(row -> lines.add(line(row, widths)));
        out.println(lines);
    }

    private String line(List<String> cells, int[] widths) {
        StringJoiner line = new StringJoiner("  ");
        for (int i = 0; i < widths.length; i++) {
            if (widths[i] > 0) {
                String padding = " ".repeat(widths[i] - width(cells.get(i)));
                line.add(rightAligned.get(i) ? padding + cells.get(i) : cells.get(i) + padding);
            }
        }
        return line.toString().stripTrailing();
    }

    private static int width(String text) {
        return Names.isPlain(text)
                ? text.length()
                : text.codePointCount(0, text.length())
                        + (int) WIDE.matcher(text).results().count();
    }
}
