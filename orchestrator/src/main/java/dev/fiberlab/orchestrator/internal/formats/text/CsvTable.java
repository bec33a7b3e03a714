package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table as spreadsheets save it. The header line, wherever it is, tells the separator and the columns. */
public final class CsvTable {
    private static final int MAX_TITLE_LINES = 1000;

    private record Header(Location location, char separator, List<String> columns) {}

    private CsvTable() {}

    /** The rows below the header, at least one. Column names are given in lower case. */
    public static List<CsvRow> read(
            TextFile file, List<String> required, List<String> optional, Consumer<String> warnings) {
        return read(file, required, optional, Map.of(), warnings);
    }

    /** The same where columns have other names too, each of which {@code aliases} maps to the usual one. */
    public static List<CsvRow> read(
            TextFile file,
            List<String> required,
            List<String> optional,
            Map<String, String> aliases,
            Consumer<String> warnings) {
        List<String> lines = file.text().lines().toList();
        Header header = findHeader(file, lines, required, aliases);
        checkColumns(header, required, optional, warnings);
        int headerLine = header.location().line();
        // Sorting a whole file moves its header below some of the data.
        IntStream.range(0, headerLine - 1)
                .filter(i -> !lines.get(i).startsWith("# ")
                        && CsvLine.alone(file.at(i + 1), lines.get(i), header.separator())
                                        .filled()
                                >= required.size())
                .findFirst()
                .ifPresent(i -> warnings.accept(file.at(i + 1)
                        .describe("looks like a row, but is ignored because the header is on line " + headerLine)));
        List<CsvRow> rows = new ArrayList<>();
        String body = String.join("\n", lines.subList(headerLine, lines.size()));
        for (CsvLine line : CsvLine.split(file.at(headerLine + 1), body, header.separator())) {
            boolean comment = line.filled() == 1
                    && Stream.of("#", "```").anyMatch(line.cells().get(0)::startsWith);
            if (line.filled() > 0 && !comment && !line.asColumns(aliases).equals(header.columns())) {
                rows.add(row(header, line));
            }
        }
        if (rows.isEmpty()) {
            throw header.location().error("there are no rows below the header");
        }
        return rows;
    }

    private static Header findHeader(
            TextFile file, List<String> lines, List<String> required, Map<String, String> aliases) {
        BadInputException failure = file.error("no header line; expected " + String.join(",", required));
        int fewestMissing = required.size();
        for (int i = 0; i < Math.min(lines.size(), MAX_TITLE_LINES); i++) {
            for (char separator : CsvLine.SEPARATORS) {
                List<String> columns =
                        CsvLine.alone(file.at(i + 1), lines.get(i), separator).asColumns(aliases);
                List<String> missing = required.stream()
                        .filter(name -> !columns.contains(name))
                        .toList();
                if (missing.isEmpty()) {
                    return new Header(file.at(i + 1), separator, columns);
                }
                if (missing.size() < fewestMissing) {
                    fewestMissing = missing.size();
                    failure = file.at(i + 1)
                            .error("the header has no column '" + missing.get(0) + "'; expected "
                                    + String.join(",", required));
                }
            }
        }
        throw failure;
    }

    private static void checkColumns(
            Header header, List<String> required, List<String> optional, Consumer<String> warnings) {
        List<String> absent = optional.stream()
                .filter(name -> !header.columns().contains(name))
                .toList();
        for (String column : header.columns()) {
            if (required.contains(column) || optional.contains(column)) {
                if (Collections.frequency(header.columns(), column) > 1) {
                    throw header.location().error("the column '" + column + "' is repeated");
                }
            } else if (Suggestions.nearest(column, absent).isPresent()) {
                throw header.location().error(Suggestions.unknown("column", column, absent));
            } else if (!column.isEmpty()) {
                warnings.accept(header.location().describe("the column " + Names.quote(column) + " is ignored"));
            }
        }
    }

    private static CsvRow row(Header header, CsvLine line) {
        Map<String, String> cells = new HashMap<>();
        for (int i = 0; i < line.cells().size(); i++) {
            String cell = line.cells().get(i);
            String column = i < header.columns().size() ? header.columns().get(i) : "";
            if (cell.isEmpty()) {
                continue;
            }
            // Data frames put their row numbers in an unnamed first column.
            if (column.isEmpty() && i > 0) {
                throw line.location().error(Names.quote(cell) + " is in column " + (i + 1) + ", which has no header");
            }
            cells.put(column, cell);
        }
        return new CsvRow(line.location(), cells);
    }

    /** Whether some line names all of these columns. */
    public static boolean hasHeader(TextFile file, List<String> required, Map<String, String> aliases) {
        List<String> firstNames = Stream.concat(
                        Stream.of(required.get(0)),
                        aliases.keySet().stream()
                                .filter(alias -> required.get(0).equals(aliases.get(alias))))
                .toList();
        return file.text()
                .lines()
                .limit(MAX_TITLE_LINES)
                .filter(line -> firstNames.stream().anyMatch(line.toLowerCase(Locale.ROOT)::contains))
                .anyMatch(line -> CsvLine.SEPARATORS.stream()
                        .anyMatch(separator -> CsvLine.alone(file.at(0), line, separator)
                                .asColumns(aliases)
                                .containsAll(required)));
    }
}
