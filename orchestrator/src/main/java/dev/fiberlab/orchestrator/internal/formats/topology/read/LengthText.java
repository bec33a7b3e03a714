package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.DecimalMark;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.topology.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A length as a file writes it, which may have a unit of its own, as {@code 50 km} has. */
record LengthText(String number, @Nullable LengthUnit unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,63}\\d)\\h*+([a-zA-Z]{1,10})");

    static LengthText of(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (text.isEmpty()
                || !Character.isLetter(text.charAt(text.length() - 1))
                || !parts.matches()
                || !DecimalMark.isNumber(parts.group(1))
                || parts.group(2).equals("M")) {
            return new LengthText(text, null);
        }
        return LengthKeys.unitNamed(parts.group(2))
                .map(unit -> new LengthText(parts.group(1), unit))
                .orElse(new LengthText(text, null));
    }

    /** Where spaces separate the cells, they also part a last length from its unit. */
    static Row rejoin(Row row, int columns) {
        String last = row.cell(columns - 1) + " " + row.cell(columns);
        if (row.size() != columns + 1 || of(last).unit() == null) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells().subList(0, columns - 1));
        cells.add(last);
        return new Row(row.location(), cells);
    }
}
