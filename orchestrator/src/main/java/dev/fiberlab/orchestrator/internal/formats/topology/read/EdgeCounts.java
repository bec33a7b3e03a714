package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.NodeEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The numbers of nodes and of links that may head an edge list, and the nodes that follow from them and the links. */
final class EdgeCounts {
    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

    private record Count(Location location, int value) {}

    private final List<Count> counts = new ArrayList<>();

    /** Takes a row that is one count. */
    boolean take(Row row) {
        boolean taken = counts.size() < 2 && row.size() == 1 && isCounts(row);
        if (taken) {
            add(row);
        }
        return taken;
    }

    /** Takes the counts that lead the rows: one on a line, or both on one where that is not a link. */
    List<Row> withoutCounts(List<Row> all, DeferredWarnings guesses) {
        int taken = 0;
        while (taken < all.size() && take(all.get(taken))) {
            taken++;
        }
        List<Row> rows = all.subList(taken, all.size());
        if (!counts.isEmpty() || rows.size() < 2 || rows.get(0).size() != 2 || !isCounts(rows.get(0))) {
            return rows;
        }
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        if (rest.stream().anyMatch(row -> row.size() == 2)) {
            long nodes = rest.stream()
                    .flatMap(row -> row.cells().stream().limit(2))
                    .distinct()
                    .count();
            if (Integer.parseInt(first.cell(0)) != nodes || !fits(Integer.parseInt(first.cell(1)), rest.size())) {
                return rows;
            }
            guesses.add(
                    first.location(),
                    "is taken as the numbers of nodes and links; a header row 'source target' above it makes it a link");
        }
        add(first);
        return rest;
    }

    /** In order of number if all have one, and otherwise as they first appear. */
    List<NodeEntry> nodes(List<LinkEntry> links, DeferredWarnings guesses) {
        Map<String, Location> nodes = new LinkedHashMap<>();
        for (LinkEntry link : links) {
            nodes.putIfAbsent(link.source(), link.location());
            nodes.putIfAbsent(link.target(), link.location());
        }
        if (!counts.isEmpty()) {
            addIsolated(nodes, counts.get(0));
            if (nodes.size() != counts.get(0).value()) {
                guesses.add(
                        counts.get(0).location(),
                        "states " + counts.get(0).value() + " nodes, but the links name " + nodes.size());
            }
        }
        if (counts.size() > 1 && !fits(counts.get(1).value(), links.size())) {
            guesses.add(
                    counts.get(1).location(),
                    "states " + counts.get(1).value() + " links, but " + links.size() + " follow");
        }
        List<NodeEntry> entries = new ArrayList<>();
        nodes.forEach((id, location) -> entries.add(new NodeEntry(location, id, null)));
        if (nodes.keySet().stream().allMatch(COUNT.asMatchPredicate())) {
            entries.sort(Comparator.comparingInt(node -> Integer.parseInt(node.id())));
        }
        return entries;
    }

    private static void addIsolated(Map<String, Location> nodes, Count count) {

        int first = nodes.containsKey("0") ? 0 : 1;
        Set<String> numbers = IntStream.range(first, first + count.value())
                .mapToObj(Integer::toString)
                .collect(Collectors.toSet());
        if (numbers.containsAll(nodes.keySet())) {
            numbers.forEach(id -> nodes.putIfAbsent(id, count.location()));
        }
    }

    /** Each link may be listed once each way. */
    private static boolean fits(int linkCount, int rows) {
        return linkCount == rows || 2 * linkCount == rows;
    }

    private static boolean isCounts(Row row) {
        return row.cells().stream().allMatch(COUNT.asMatchPredicate());
    }

    private void add(Row row) {
        for (String cell : row.cells()) {
            int count = Integer.parseInt(cell);
            int limit = counts.isEmpty() ? FileLimits.MAX_NODES : FileLimits.MAX_LINKS;
            if (count > limit) {
                throw row.location()
                        .error("states " + count + (counts.isEmpty() ? " nodes" : " links") + ", but the limit is "
                                + limit);
            }
            counts.add(new Count(row.location(), count));
        }
    }
}
