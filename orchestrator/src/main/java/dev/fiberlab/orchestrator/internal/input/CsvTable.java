package dev.fiberlab.orchestrator.internal.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table as spreadsheets save it. The header line, wherever it is, tells the separator and the columns. */
public final class CsvTable {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MAX_TITLE_LINES = 1000;
    private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

    private record Header(Location location, char separator, List<String> columns) {}

    private record Line(Location location, List<String> cells) {
        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** An alias stands for a column only if the line lacks that column's own name. */
        List<String> asColumns(Map<String, String> aliases) {
            List<String> names = cells.stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"))
                    .toList();
            return names.stream()
                    .map(name -> aliases.containsKey(name) && !names.contains(aliases.get(name))
                            ? aliases.getOrDefault(name, name)
                            : name)
                    .toList();
        }
    }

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
                        && alone(file.at(i + 1), lines.get(i), header.separator())
                                        .filled()
                                >= required.size())
                .findFirst()
                .ifPresent(i -> warnings.accept(file.at(i + 1)
                        .describe("looks like a row, but is ignored because the header is on line " + headerLine)));
        List<CsvRow> rows = new ArrayList<>();
        String body = String.join("\n", lines.subList(headerLine, lines.size()));
        for (Line line : split(file.at(headerLine + 1), body, header.separator())) {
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
            for (char separator : SEPARATORS) {
                List<String> columns =
                        alone(file.at(i + 1), lines.get(i), separator).asColumns(aliases);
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

    private static CsvRow row(Header header, Line line) {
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

    /** A line that may be a title, and so need not be valid CSV. */
    private static Line alone(Location location, String text, char separator) {
        try {
            return split(location, text, separator).stream().findFirst().orElse(new Line(location, List.of()));
        } catch (BadInputException notCsv) {
            return new Line(location, List.of());
        }
    }

    private static List<Line> split(Location start, String text, char separator) {
        List<Line> lines = new ArrayList<>();
        Location location = start;
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText());
                }
                lines.add(new Line(location, cells.stream().map(String::strip).toList()));
                long breaksInCells = cells.stream()
                        .flatMapToInt(String::chars)
                        .filter(c -> c == '\n')
                        .count();
                location = new Location(start.file(), location.line() + 1 + (int) breaksInCells);
            }
        } catch (JsonProcessingException e) {
            throw location.error("not valid CSV: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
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
                .anyMatch(line -> SEPARATORS.stream()
                        .anyMatch(separator -> alone(file.at(0), line, separator)
                                .asColumns(aliases)
                                .containsAll(required)));
    }

    /** The cells of one line. A line that is not valid CSV is one cell. */
    static List<String> cells(String line, char separator) {
        if (line.indexOf('"') < 0) {
            return Stream.of(line.split(Pattern.quote(String.valueOf(separator)), -1))
                    .map(String::strip)
                    .toList();
        }
        List<String> cells = alone(new Location("", 0), line, separator).cells();
        return cells.isEmpty() ? List.of(line.strip()) : cells;
    }
}
