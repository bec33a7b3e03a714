package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.DecimalMark;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Suggestions;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of an edge list hold what.
 *
 * @param names as the file writes them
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
                    "site_a site_b",
                    "site_a site_z",
                    "von nach",
                    "quelle ziel",
                    "start ziel",
                    "a b",
                    "a z",
                    "u v")
            .map(pair -> List.of(pair.split(" ")))
            .toList();
    private static final List<String> UNNAMED = List.of("source", "target", "column 3");

    /** Empty unless the row is a header. {@code A B 100} is a link. */
    static Optional<EdgeColumns> of(Row row) {
        if (hasValue(row)) {
            return Optional.empty();
        }
        List<String> names = row.cells().stream().map(EdgeColumns::fold).toList();
        return ENDS.stream()
                .filter(ends -> names.containsAll(ends)
                        && (ends.get(0).length() > 1
                                || (names.size() > 2 && names.stream().noneMatch(name -> name.matches("\\d.*")))))
                .findFirst()
                .map(ends -> new EdgeColumns(
                        row.location(), row.cells(), names.indexOf(ends.get(0)), names.indexOf(ends.get(1))));
    }

    static EdgeColumns unnamed(Location location) {
        return new EdgeColumns(location, UNNAMED, 0, 1);
    }

    /** A header whose words for the ends are unknown still shows itself by the name of its third column. */
    static Optional<EdgeColumns> ofLengths(Row row) {
        return !hasValue(row)
                        && row.cell(2).length() > 1
                        && LengthKeys.among(row.cells()).equals(List.of(row.cell(2)))
                ? Optional.of(new EdgeColumns(row.location(), row.cells(), 0, 1))
                : Optional.empty();
    }

    static boolean hasValue(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> DecimalMark.isNumber(LengthText.of(cell).number()) || cell.startsWith("{"));
    }

    boolean isUnnamed() {
        return names.equals(UNNAMED);
    }

    boolean has(String name) {
        return names.stream().map(EdgeColumns::fold).anyMatch(name::equals);
    }

    /** Whether the row is this header again. */
    boolean isHeader(Row row) {
        return !hasValue(row)
                && row.size() == names.size()
                && IntStream.range(0, names.size())
                        .allMatch(i -> fold(row.cell(i)).equals(fold(names.get(i))));
    }

    /** The named columns that are neither an end nor the length. */
    List<String> ignored(Optional<String> length) {
        return IntStream.range(0, isUnnamed() ? 0 : names.size())
                .filter(i -> i != source && i != target)
                .mapToObj(names::get)
                .filter(name -> !name.isEmpty() && !length.equals(Optional.of(name)))
                .toList();
    }

    static String fold(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '_');
    }

    /** The name of the column with the lengths, if any has them. */
    Optional<String> length(@Nullable String chosen) {
        if (TopologyOverrides.NO_LENGTH_KEY.equals(chosen)) {
            return Optional.empty();
        }
        if (chosen != null) {
            return Optional.of(names.stream()
                    .filter(name -> fold(name).equals(fold(chosen)))
                    .findFirst()
                    .orElseThrow(
                            () -> location.error("--length-key: " + Suggestions.unknown("column", chosen, names))));
        }
        return isUnnamed()
                ? Optional.of(names.get(2))
                : LengthKeys.among(names).stream().findFirst();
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
