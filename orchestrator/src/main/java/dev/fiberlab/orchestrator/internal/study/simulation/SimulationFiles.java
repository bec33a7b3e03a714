package dev.fiberlab.orchestrator.internal.study.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fiberlab.orchestrator.internal.formats.output.CsvColumns;
import dev.fiberlab.orchestrator.internal.formats.output.OutputFolder;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of {@code simulate --out}. The tables are the report laid flat, so that the two always agree. */
public final class SimulationFiles {
    private static final List<String> POINT =
            List.of("load", "algorithm", "policy", "k", "pruning", "regeneration", "assignment");
    private static final List<String> OF_REQUESTS =
            List.of("blocked", "request_blocking", "request_blocking_low", "request_blocking_high");
    private static final List<String> OF_BANDWIDTH =
            List.of("bandwidth_blocking", "bandwidth_blocking_low", "bandwidth_blocking_high");

    /** The figures are those of the point as a whole, or of one of its rates or causes. */
    private record Row(JsonNode point, JsonNode figures) {
        @Nullable
        Object cell(String column) {
            String pointer = "/" + column.replace("_low", "_ci/0").replace("_high", "_ci/1");
            JsonNode value = (POINT.contains(column) ? point : figures).at(pointer);
            return value.isNumber()
                    ? value.decimalValue().stripTrailingZeros()
                    : value.isNull() ? null : value.asText();
        }
    }

    /** Named for the list in the report that holds its rows. */
    private record Table(String key, List<List<String>> groups) {
        String file() {
            return key + ".csv";
        }

        CsvColumns<Row> columns() {
            var columns = new CsvColumns<Row>();
            groups.stream().flatMap(List::stream).forEach(column -> columns.add(column, row -> row.cell(column)));
            return columns;
        }

        Stream<Row> rows(JsonNode result) {
            return (result.has(key) ? result.get(key).valueStream() : Stream.of(result))
                    .map(figures -> new Row(result, figures));
        }
    }

    private static final List<Table> TABLES = List.of(
            new Table(
                    "results",
                    List.of(POINT, List.of("requests"), OF_REQUESTS, OF_BANDWIDTH, List.of("requests_per_second"))),
            new Table("by_rate", List.of(POINT, List.of("rate", "requests"), OF_REQUESTS)),
            new Table("by_cause", List.of(POINT, List.of("cause"), OF_REQUESTS, OF_BANDWIDTH)));

    public static final List<String> NAMES = Stream.concat(
                    Stream.of(OutputFolder.REPORT, HtmlPage.FILE),
                    TABLES.stream().map(Table::file))
            .toList();

    private SimulationFiles() {}

    public static void write(OutputFolder folder, JsonNode report) {
        folder.writeJson(OutputFolder.REPORT, report);
        folder.writePage("simulate", Map.of("report", report));
        for (Table table : TABLES) {
            folder.writeCsv(
                    table.file(),
                    table.columns(),
                    report.path("results").valueStream().flatMap(table::rows));
        }
    }
}
