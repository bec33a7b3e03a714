package dev.fiberlab.orchestrator.internal.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import dev.fiberlab.orchestrator.internal.formats.page.HtmlPage;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of {@code --out}. */
public final class OutputFolder {
    /** Every command gives its report this name. */
    public static final String REPORT = "report.json";

    /** A spreadsheet would run text that starts like this as a formula. */
    private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");

    /** Users give their input these names too. The tables of results have a column for the status. */
    private static final Set<String> ALSO_INPUT_NAMES = Set.of("connections.csv", "demands.csv", "groups.csv");

    private final Path folder;

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder and checks that the named files can be written, so that no run ends with nowhere to put its results. */
    public static OutputFolder prepare(Path folder, List<String> files) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException("--out: " + Names.quote(folder.toString()) + " is a file, not a folder");
        }
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".fiberlab", null));
        } catch (IOException e) {
            throw new BadInputException("--out: cannot write in " + Names.quote(folder.toString()) + ": " + reason(e));
        }
        for (String name : files) {
            Path file = folder.resolve(name);
            if (Files.exists(file) && (Files.isDirectory(file) || !Files.isWritable(file))) {
                throw new BadInputException("--out: cannot replace " + Names.quote(file.toString()));
            }
            if (ALSO_INPUT_NAMES.contains(name) && Files.exists(file) && !holdsResults(file)) {
                throw new BadInputException("--out: " + Names.quote(file.toString())
                        + " is not a table of results, and would be replaced by one; choose another folder");
            }
        }
        return new OutputFolder(folder);
    }

    private static boolean holdsResults(Path table) {
        try (Stream<String> lines = Files.lines(table, StandardCharsets.ISO_8859_1)) {
            return lines.limit(1).allMatch(header -> header.contains(",status,"));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    public void writeJson(String name, JsonNode document) {
        write(name, Json.document(document));
    }

    /** See {@link HtmlPage#html}. */
    public void writePage(String kind, Map<String, Object> data) {
        write(HtmlPage.FILE, HtmlPage.html(kind, data));
    }

    private void write(String name, String text) {
        try (Writer out = open(name)) {
            out.write(text);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    public <T> void writeCsv(String name, CsvColumns<T> columns, Stream<T> rows) {
        try (Writer out = open(name);
                SequenceWriter csv = new CsvMapper()
                        .writer()
                        .with(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                        .writeValues(out)) {
            csv.write(columns.headings());
            for (Iterator<T> each = rows.iterator(); each.hasNext(); ) {
                csv.write(columns.values(each.next()).stream()
                        .map(OutputFolder::cell)
                        .toList());
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(text).find() ? "'" + text : text;
        }
        return value instanceof BigDecimal number ? number.toPlainString() : Objects.toString(value, "");
    }

    public Writer open(String name) throws IOException {
        return Files.newBufferedWriter(folder.resolve(name));
    }

    public MachineException failure(String name, IOException e) {
        return new MachineException("cannot write " + folder.resolve(name) + ": " + reason(e), e);
    }

    private static String reason(IOException e) {
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason != null
                ? reason
                : e instanceof AccessDeniedException ? "permission denied" : "no such folder can be made";
    }
}
