package dev.fiberlab.orchestrator.internal.formats.text;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One row of a table.
 *
 * @param cells by column name, without the blank ones
 */
public record CsvRow(Location location, Map<String, String> cells) {
    public CsvRow {
        cells = Map.copyOf(cells);
    }

    public <T> T get(String column, Function<String, T> parser) {
        return find(column, parser).orElseThrow(() -> location.error("the " + column + " is missing"));
    }

    private <T> Optional<T> find(String column, Function<String, T> parser) {
        return Optional.ofNullable(cells.get(column)).map(text -> location.parse(column, text, parser));
    }
}
