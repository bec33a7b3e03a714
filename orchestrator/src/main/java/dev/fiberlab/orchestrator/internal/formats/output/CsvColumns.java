package dev.fiberlab.orchestrator.internal.formats.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of a table: for each, its heading and how a row fills it. */
public final class CsvColumns<T> {
    /** Null leaves the cell empty. */
    public interface Cell<T> {
        @Nullable
        Object of(T row);
    }

    private final Map<String, Cell<T>> cells = new LinkedHashMap<>();

    public CsvColumns<T> add(String heading, Cell<T> cell) {
        cells.put(heading, cell);
        return this;
    }

    /** Adds the columns of a part of the row. They stay empty where the row has no such part. */
    public <P> CsvColumns<T> addAll(Function<T, Optional<P>> part, CsvColumns<P> columns) {
        columns.cells.forEach((heading, cell) ->
                add(heading, row -> part.apply(row).map(cell::of).orElse(null)));
        return this;
    }

    List<String> headings() {
        return List.copyOf(cells.keySet());
    }

    List<@Nullable Object> values(T row) {
        return cells.values().stream()
                .<@Nullable Object>map(cell -> cell.of(row))
                .toList();
    }
}
