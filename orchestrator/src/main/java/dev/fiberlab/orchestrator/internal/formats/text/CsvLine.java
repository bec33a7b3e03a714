package dev.fiberlab.orchestrator.internal.formats.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line of a table, split into its cells. A quoted cell may hold line breaks. */
record CsvLine(Location location, List<String> cells) {
    /** Where the lines of a table fit several, the earlier one is likelier to be meant. */
    static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

    static List<CsvLine> split(Location start, String text, char separator) {
        List<CsvLine> lines = new ArrayList<>();
        Location location = start;
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            while (parser.nextToken() == JsonToken.START_ARRAY) {
                List<String> cells = new ArrayList<>();
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    cells.add(parser.getText());
                }
                lines.add(
                        new CsvLine(location, cells.stream().map(String::strip).toList()));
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

    /** A line that may be a title, and so need not be valid CSV. */
    static CsvLine alone(Location location, String text, char separator) {
        try {
            return split(location, text, separator).stream().findFirst().orElse(new CsvLine(location, List.of()));
        } catch (BadInputException notCsv) {
            return new CsvLine(location, List.of());
        }
    }

    /** The cells of one line. A line that is not valid CSV is one cell. */
    static List<String> cellsOf(String line, char separator) {
        if (line.indexOf('"') < 0) {
            return Stream.of(line.split(Pattern.quote(String.valueOf(separator)), -1))
                    .map(String::strip)
                    .toList();
        }
        List<String> cells = alone(new Location("", 0), line, separator).cells();
        return cells.isEmpty() ? List.of(line.strip()) : cells;
    }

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
