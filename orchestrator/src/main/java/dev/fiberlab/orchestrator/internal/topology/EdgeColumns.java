package dev.fiberlab.orchestrator.internal.topology;

import dev.fiberlab.orchestrator.internal.input.DecimalMark;
import dev.fiberlab.orchestrator.internal.input.Grid.Row;
import dev.fiberlab.orchestrator.internal.input.Location;
import dev.fiberlab.orchestrator.internal.input.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of an edge list hold what.
 *
 * @param names in lower case, with underscores between words
 */
record EdgeColumns(Location location, List<String> names, int source, int target) {
    private static final List<List<String>> ENDS = Stream.of(
                    "source target",
                    "source destination",
                    "source dest",
                    "src dst",
                    "src dest",
                    "from to",
                    "from_node to_node",
                    "source_node target_node",
                    "source_node destination_node",
                    "origin destination",
                    "start end",
                    "node1 node2",
                    "node_1 node_2",
                    "node_a node_b",
                    "nodea nodez",
                    "node_a node_z",
                    "nodea nodeb",
                    "a b",
                    "a z",
                    "u v")
            .map(pair -> List.of(pair.split(" ")))
            .toList();
    private static final Pattern LENGTH = Pattern.compile("(len|dist).*|.*_(km|mi|length|distance)|miles|w");

    /** Empty unless the row is a header. {@code A B 100} is a link. */
    static Optional<EdgeColumns> of(Row row) {
        if (row.cells().stream().anyMatch(cell -> DecimalMark.isNumber(cell) || cell.startsWith("{"))) {
            return Optional.empty();
        }
        List<String> names = row.cells().stream().map(EdgeColumns::fold).toList();
        return ENDS.stream()
                .filter(ends -> names.containsAll(ends) && (ends.get(0).length() > 1 || names.size() > 2))
                .findFirst()
                .map(ends ->
                        new EdgeColumns(row.location(), names, names.indexOf(ends.get(0)), names.indexOf(ends.get(1))));
    }

    static EdgeColumns unnamed(Location location) {
        return new EdgeColumns(location, List.of("source", "target", "column 3"), 0, 1);
    }

    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '_');
    }

    /** The name of the column with the lengths, if any has them. */
    Optional<String> length(@Nullable String chosen) {
        if (StatedLengths.NO_KEY.equals(chosen)) {
            return Optional.empty();
        }
        if (chosen != null) {
            return Optional.of(names.stream()
                    .filter(name -> fold(name).equals(fold(chosen)))
                    .findFirst()
                    .orElseThrow(
                            () -> location.error("--length-key: " + Suggestions.unknown("column", chosen, names))));
        }
        return Stream.concat(
                        StatedLengths.KEYS.stream().filter(names::contains),
                        names.stream()
                                .filter(name -> name.equals("column 3")
                                        || LENGTH.matcher(name).matches()))
                .findFirst();
    }

    /** Keeps a header that lacks an end from passing as a link or a title. */
    static void refuseHalfHeader(Row row) {
        List<String> names = row.cells().stream().map(EdgeColumns::fold).toList();
        if (names.size() > 1
                && names.stream().anyMatch(Set.of("source", "target", "src", "dst")::contains)
                && row.cells().stream().noneMatch(DecimalMark::isNumber)) {
            throw row.location()
                    .error("the header does not name both ends of a link; expected columns such as source,target,km");
        }
    }
}
