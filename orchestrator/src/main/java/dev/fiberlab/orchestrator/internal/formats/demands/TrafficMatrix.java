package dev.fiberlab.orchestrator.internal.formats.demands;

import dev.fiberlab.orchestrator.internal.formats.demands.Volumes.Volume;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.DecimalMark;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable;
import dev.fiberlab.orchestrator.internal.formats.text.HeaderlessTable.Row;
import dev.fiberlab.orchestrator.internal.formats.text.Location;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Numbers;
import dev.fiberlab.orchestrator.internal.formats.text.Rates;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A square table with a row for each source and a column for each target. Its rows and columns may have names. */
final class TrafficMatrix {
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—", "NaN", "NA", "N/A", "#N/A");

    private static final Pattern BLANK_CELL = Pattern.compile("[,;|\\t] *([,;|\\t]|$)", Pattern.MULTILINE);

    private final TextFile file;
    private final List<Row> rows;
    private final int width;

    /** Held back, so that a file that is refused gets just its error. */
    private final List<String> guesses = new ArrayList<>();

    TrafficMatrix(TextFile file, NodeMatcher nodes) {
        this.file = file;
        List<Row> all = MatrixDecorations.withoutCrosses(
                MatrixDecorations.withoutTotals(HeaderlessTable.read(file, guesses::add), nodes));
        int widest = all.stream()
                .filter(row ->
                        row.cells().stream().filter(TrafficMatrix::isText).count() <= 1)
                .mapToInt(Row::size)
                .max()
                .orElse(0);
        rows = namesFirst(all.stream()
                .dropWhile(row ->
                        hasText(row, 0) && (row.size() == 1 || row.size() < widest - 1 || row.size() > widest + 1))
                .toList());
        width = rows.stream().mapToInt(Row::size).max().orElse(0);
    }

    /** Moves the column of row names to the left, if it is elsewhere. */
    private static List<Row> namesFirst(List<Row> rows) {
        int column = rows.size() < 2
                ? 0
                : IntStream.range(0, rows.get(1).size())
                        .filter(at -> 2
                                        * rows.stream()
                                                .skip(1)
                                                .filter(row -> isText(row.cell(at)))
                                                .count()
                                >= rows.size())
                        .findFirst()
                        .orElse(0);
        if (column == 0) {
            return rows;
        }
        return rows.stream()
                .map(row -> {
                    List<String> cells = new ArrayList<>(row.cells());
                    cells.add(0, column < cells.size() ? cells.remove(column) : "");
                    return new Row(row.location(), cells);
                })
                .toList();
    }

    /** Whether most rows are amounts, apart from a name. Rows of demands have a second name. */
    boolean isMeant() {
        boolean headed = !rows.isEmpty()
                && rows.get(0).cells().stream().map(Choices::fold).anyMatch(Set.of("target", "rate")::contains);
        return !headed
                && rows.size() > 1
                && width > 1
                && 2 * rows.stream().filter(row -> !hasText(row, 1)).count() >= rows.size();
    }

    Volumes read(LoadedTopology network, Consumer<String> warnings) {
        Row top = rows.get(0);
        List<Row> below = rows.subList(1, rows.size());
        var known = new NodeMatcher(network);
        boolean namedRows = areNames(below.stream().map(row -> row.cell(0)).toList(), known);
        boolean namedColumns = areNames(top.cells().subList(1, top.size()), known);
        boolean both = rows.size() == width
                && hasNumbersAsNames(network.topology().nodes().size());
        boolean rowNames = both || namedRows || width == rows.size() + 1;
        boolean columnNames = both || namedColumns || rows.size() == width + 1 || (rowNames && rows.size() == width);
        List<Row> body = columnNames ? below : rows;
        int left = rowNames ? 1 : 0;
        int size = body.size();
        if (width - left > size || (columnNames && top.size() < size) || width - left < size - (columnNames ? 0 : 1)) {
            throw top.location()
                    .error("a traffic matrix is square, but this has " + size + " rows and " + (width - left)
                            + " columns; rows of demands need the header source,target,rate");
        }
        List<String> ofRows = IntStream.range(0, size)
                .mapToObj(i -> rowNames ? body.get(i).cell(0) : Integer.toString(i + 1))
                .toList();
        List<String> targets =
                columnNames ? spelledAs(ofRows, top.cells().subList(top.size() - size, top.size())) : ofRows;
        List<String> sources = rowNames ? ofRows : targets;
        Function<String, Integer> nodes = rowNames || columnNames
                ? NodeMatcher.of(targets, network, top.location(), guesses::add)::node
                : byPosition(size, network.topology(), guesses::add);
        List<Integer> to = ends("column", targets, i -> top.location(), nodes);
        List<Integer> from = ends("row", sources, i -> body.get(i).location(), nodes);

        DecimalMark mark = DecimalMark.of(
                body.stream().flatMap(row -> row.cells().stream().skip(left)).toList(), file);
        boolean leavesBlanks = BLANK_CELL.matcher(file.text()).find();
        List<Volume> volumes = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Row row = body.get(i);
            if (row.size() - left < size && !leavesBlanks) {
                throw row.location()
                        .error("the row has " + (row.size() - left) + " values, but the matrix has " + size + " rows");
            }
            for (int j = 0; j + left < row.size(); j++) {
                boolean crossedOut =
                        from.get(i).equals(to.get(j)) && MatrixDecorations.CROSSES.contains(row.cell(j + left));
                if (!crossedOut && !NOTHING.contains(row.cell(j + left))) {
                    String amount = row.location()
                            .parse("column " + (j + left + 1), row.cell(j + left), text -> amount(text, mark));
                    volumes.add(new Volume(from.get(i), to.get(j), amount, null, null, row.location()));
                }
            }
        }
        guesses.forEach(warnings);
        boolean whole = volumes.stream()
                .map(Volume::amount)
                .allMatch(amount -> Rates.isNamed(amount) || Numbers.decimal(amount) % 1 == 0);
        return Volumes.ofPairs(
                volumes, whole ? Volumes.Form.WHOLE_MATRIX : Volumes.Form.OWN_UNIT, file.at(0), warnings);
    }

    /** A stray word among numbers is a bad cell, unless it is a node. */
    private static boolean areNames(List<String> cells, NodeMatcher nodes) {
        List<String> words = cells.stream().filter(TrafficMatrix::isText).toList();
        return 2 * words.size() > cells.size() || words.stream().anyMatch(nodes::knows);
    }

    /** The first row and column of a symmetric matrix agree too, so the corner or the size must tell as well. */
    private boolean hasNumbersAsNames(int nodeCount) {
        Row top = rows.get(0);
        Set<String> names = rows.stream().skip(1).map(row -> row.cell(0)).collect(Collectors.toSet());
        boolean agree = names.size() == width - 1
                && names.equals(new HashSet<>(top.cells().subList(1, top.size())));
        boolean blankCorner = top.cell(0).isEmpty() && !rows.get(1).cell(1).isEmpty();
        boolean oneLarger = width == nodeCount + 1;
        return isText(top.cell(0)) ? agree || oneLarger : agree && (blankCorner || oneLarger);
    }

    /** A header may have the rows' names in another case. */
    private static List<String> spelledAs(List<String> rowNames, List<String> header) {
        Map<String, List<String>> spellings = rowNames.stream().collect(Collectors.groupingBy(TrafficMatrix::fold));
        return header.stream()
                .map(name -> {
                    List<String> alike = spellings.getOrDefault(fold(name), List.of());
                    return alike.size() == 1 ? alike.get(0) : name;
                })
                .toList();
    }

    private static String fold(String name) {
        return Choices.fold(name).replace(' ', '-');
    }

    private Function<String, Integer> byPosition(int size, Topology topology, Consumer<String> warnings) {
        if (size != topology.nodes().size()) {
            throw file.error("the matrix has " + size + " rows and no names, but the network has "
                    + topology.nodes().size() + " nodes");
        }
        warnings.accept(file.at(0)
                .describe("the matrix has no names, so its rows are matched by position, the first to "
                        + Names.quote(topology.nodes().get(0).id()) + "; a header row of node names settles that"));
        return number -> Integer.parseInt(number) - 1;
    }

    private static List<Integer> ends(
            String kind, List<String> names, IntFunction<Location> place, Function<String, Integer> nodes) {
        Set<Integer> ends = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (!ends.add(place.apply(i).parse(kind, names.get(i), nodes))) {
                throw place.apply(i).error("the " + kind + " " + Names.quote(names.get(i)) + " is repeated");
            }
        }
        return List.copyOf(ends);
    }

    private static String amount(String cell, DecimalMark mark) {
        String plain = mark.plain(cell);
        return Rates.isNamed(plain) ? plain : Numbers.format(Numbers.nonNegative(plain));
    }

    private static boolean hasText(Row row, int fromColumn) {
        return row.cells().stream().skip(fromColumn).anyMatch(TrafficMatrix::isText);
    }

    private static boolean isText(String cell) {
        return !NOTHING.contains(cell) && !DecimalMark.isNumber(cell) && !Rates.isNamed(cell);
    }
}
