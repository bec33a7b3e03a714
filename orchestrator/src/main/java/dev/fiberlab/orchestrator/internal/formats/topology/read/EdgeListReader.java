package dev.fiberlab.orchestrator.internal.formats.topology.read;

import dev.fiberlab.orchestrator.internal.formats.text.DecimalMark;
import dev.fiberlab.orchestrator.internal.formats.text.FileLimits;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyBuilder;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.NetworkEntries.LinkEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a link from each line: two nodes and perhaps a length, in plain text or CSV. */
final class EdgeListReader implements TopologyReader {
    /** A line of JSON, XML or YAML. */
    private static final Pattern MARKUP = Pattern.compile(
            "^[ \\t]*+([{<\\[]|- |[\"']?(version|defaults|nodes|links)[\"']?[ \\t]*:)",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    /** Lines that may come before the links: a title, counts and a header. */
    private static final int MAX_LEADING_LINES = 1000;

    @Override
    public String format() {
        return "an edge list";
    }

    @Override
    public boolean recognizes(TextFile file) {
        if (MARKUP.matcher(file.text()).find()) {
            return false;
        }
        List<Row> rows = HeaderlessTable.sample(file);
        long links = rows.stream()
                .map(EdgeListReader::compact)
                .filter(row -> (row.size() == 2 && !row.cell(0).endsWith(":")) || hasLength(row))
                .count();
        return header(rows).isPresent()
                || NonEdgeTables.isKnown(file, rows)
                || (links > 0
                        && 2 * links
                                >= rows.stream().filter(row -> row.size() > 1).count());
    }

    private static Optional<EdgeColumns> header(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> EdgeColumns.of(row).stream())
                .findFirst()
                .or(() -> IntStream.range(1, rows.size())
                        .filter(i -> hasLength(rows.get(i)))
                        .limit(1)
                        .boxed()
                        .flatMap(i -> EdgeColumns.ofLengths(rows.get(i - 1)).stream())
                        .findFirst());
    }

    /** Without a header, a blank cell only aligns the next one, and attributes in braces are one cell. */
    private static Row compact(Row row) {
        if (row.size() <= 3) {
            return row;
        }
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return new Row(
                row.location(),
                cells.size() > 3 && cells.get(2).startsWith("{")
                        ? List.of(cells.get(0), cells.get(1), String.join(",", cells.subList(2, cells.size())))
                        : cells);
    }

    private static boolean hasLength(Row row) {
        return DecimalMark.isNumber(LengthText.of(row.cell(2)).number())
                || row.cell(2).startsWith("{");
    }

    @Override
    public LoadedTopology read(TextFile file, TopologyOverrides overrides, Consumer<String> warnings) {
        var guesses = new DeferredWarnings(file);
        long lines = HeaderlessTable.size(file);
        if (lines > FileLimits.MAX_LINKS + MAX_LEADING_LINES) {
            throw file.error("lists about " + lines + " links, and the limit is " + FileLimits.MAX_LINKS);
        }
        List<Row> all = HeaderlessTable.read(file, guesses::addLocated);
        Optional<EdgeColumns> header = header(all);
        NonEdgeTables.refuse(file, all, header.isPresent());
        EdgeColumns columns = header.orElse(EdgeColumns.unnamed(file.at(0)));
        if ((columns.has("rate") || columns.has("demand"))
                && columns.length(overrides.lengthKey()).isEmpty()
                && overrides.lengthKey() == null) {
            throw columns.location()
                    .error("these are demands, not links; pass the file with --demands, or add --length-key none");
        }
        var counts = new EdgeCounts();
        List<Row> rows = new ArrayList<>();
        for (Row row : all) {
            boolean aboveHeader = row.location().line() < columns.location().line();
            if (rows.isEmpty() && counts.take(row)) {
                continue;
            }
            if (aboveHeader && hasLength(row)) {
                guesses.add(
                        row.location(),
                        "looks like a link, but is ignored because the header is on line "
                                + columns.location().line());
            } else if (!aboveHeader && !columns.isHeader(row)) {
                rows.add(LengthText.rejoin(
                        header.isPresent() ? row : compact(row), columns.names().size()));
            }
        }
        if (header.isEmpty()) {
            rows.stream().limit(1).forEach(EdgeColumns::refuseHalfHeader);
            rows = counts.withoutCounts(withoutTitle(rows, guesses), guesses);
        }
        if (rows.isEmpty()) {
            throw columns.location().error("there are no links");
        }
        List<LinkEntry> links = links(file, rows, columns, overrides, guesses);
        var entries = new NetworkEntries(counts.nodes(links, guesses), links, List.of());
        return NetworkImport.of(file.at(0), TopologyBuilder.nameOf(file), entries, overrides, guesses, warnings);
    }

    /** Leading rows are a title if they have another shape than the last row, and share no node with the rest. */
    private static List<Row> withoutTitle(List<Row> rows, DeferredWarnings guesses) {
        Map<String, Long> uses = rows.stream()
                .flatMap(row -> row.cells().stream().limit(2))
                .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        int title = 0;
        while (title < rows.size() - 1 && isTitle(rows.get(title), rows.get(rows.size() - 1), uses)) {
            title++;
        }
        if (title > 0) {
            guesses.add(
                    rows.get(0).location(),
                    "is taken as a title, not a link; a header row such as 'source target km' below it settles that");
        }
        return rows.subList(title, rows.size());
    }

    private static boolean isTitle(Row row, Row last, Map<String, Long> uses) {
        boolean numbered = DecimalMark.isNumber(last.cell(0));
        return !DecimalMark.isNumber(row.cell(0))
                && row.cells().stream().noneMatch(cell -> cell.startsWith("{"))
                && !(row.size() == last.size()
                        && hasLength(last)
                        && !numbered
                        && row.cell(2).matches("\\d.*"))
                && row.cells().stream().limit(2).allMatch(cell -> uses.getOrDefault(cell, 0L) == 1)
                && (numbered || row.size() != last.size() || hasLength(row) != hasLength(last));
    }

    private static List<LinkEntry> links(
            TextFile file, List<Row> rows, EdgeColumns columns, TopologyOverrides overrides, DeferredWarnings guesses) {
        TopologyBuilder.requireWithinLimits(
                file.at(0),
                (int) rows.stream()
                        .flatMap(row -> Stream.of(row.cell(columns.source()), row.cell(columns.target())))
                        .distinct()
                        .count(),
                rows.size());
        for (Row row : rows) {
            Location at = row.location();
            if (row.size() > columns.names().size()) {
                throw at.error("has " + row.size() + " columns, but only "
                        + columns.names().size()
                        + " have a meaning; name them all in a header row such as source,target,km");
            }
            if (row.cell(columns.source()).isEmpty()
                    || row.cell(columns.target()).isEmpty()) {
                throw at.error("expected two nodes, but found " + Names.quote(String.join(" ", row.cells())));
            }
        }
        EdgeLengths lengths = EdgeLengths.of(rows, columns, overrides.lengthKey());
        Optional<String> key = lengths.key();
        List<String> ignored = columns.ignored(key);
        if (!ignored.isEmpty() && overrides.lengthKey() == null) {
            guesses.add(
                    columns.location(),
                    "the columns " + Names.quote(String.join(", ", ignored))
                            + " are ignored; --length-key names the one with the lengths");
        }
        List<LengthText> texts = lengths.cells().stream().map(LengthText::of).toList();
        DecimalMark mark = DecimalMark.of(texts.stream().map(LengthText::number).toList(), file);
        List<LinkEntry> links = new ArrayList<>();
        for (Row row : rows) {
            Location at = row.location();
            String length = texts.get(links.size()).number();
            links.add(new LinkEntry(
                    at,
                    TopologyBuilder.UNNAMED,
                    at.parse("source", row.cell(columns.source()), Names::id),
                    at.parse("target", row.cell(columns.target()), Names::id),
                    length.isEmpty() ? null : at.parse("length", length, text -> Numbers.nonNegative(mark.plain(text))),
                    false));
        }
        if (key.isEmpty() || links.stream().allMatch(link -> link.km() == null)) {
            return links;
        }
        return StatedLengths.inKm(links, texts, key.get(), new NodeCoordinates(List.of(), null), overrides, guesses);
    }
}
