package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of an edge list as it writes them, from a column or from the attributes that NetworkX puts in braces.
 *
 * @param cells one for each row, and empty where the row has no length
 */
record EdgeLengths(Optional<String> key, List<String> cells) {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("['\"]([^'\"]++)['\"]: *+(?:np\\.\\w++\\()?['\"]?([^,})'\"]*+)");

    /** What data frames, R, Python and spreadsheets write for a missing number. */
    private static final Set<String> MISSING = Set.of("NaN", "nan", "NA", "None", "#N/A");

    static EdgeLengths of(List<Row> rows, EdgeColumns columns, @Nullable String chosen) {
        if (columns.isUnnamed() && rows.stream().anyMatch(row -> row.cell(2).startsWith("{"))) {
            List<Map<String, String>> attributes =
                    rows.stream().map(EdgeLengths::attributes).toList();
            Set<String> keys = new LinkedHashSet<>();
            attributes.forEach(found -> keys.addAll(found.keySet()));
            Optional<String> key = new EdgeColumns(columns.location(), List.copyOf(keys), 0, 1).length(chosen);
            return of(key, attributes.stream().map(found -> key.map(found::get).orElse("")));
        }
        Optional<String> key = columns.length(chosen);
        int column = key.map(columns.names()::indexOf).orElse(Integer.MAX_VALUE);
        return of(key, rows.stream().map(row -> row.cell(column)));
    }

    private static EdgeLengths of(Optional<String> key, Stream<String> cells) {
        return new EdgeLengths(
                key, cells.map(cell -> MISSING.contains(cell) ? "" : cell).toList());
    }

    private static Map<String, String> attributes(Row row) {
        if (row.size() > 2 && !row.cell(2).startsWith("{")) {
            throw row.location()
                    .error("expected attributes in braces, as other lines have, but found " + Names.quote(row.cell(2)));
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        ATTRIBUTE
                .matcher(row.cell(2))
                .results()
                .forEach(found -> attributes.put(found.group(1), found.group(2).strip()));
        return attributes;
    }
}
