package dev.fiberlab.orchestrator.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What one release wrote and offered, as {@code releases/write-fixtures} stored it. */
record Release(Path folder) {
    private static final Path RELEASES = Path.of("src/test/resources/releases");

    /** For {@code @MethodSource}. */
    static final String ALL = "dev.fiberlab.orchestrator.internal.release.Release#all";

    static List<Release> all() {
        return list(RELEASES, "*").stream()
                .filter(folder -> Files.isDirectory(folder) && !folder.endsWith("inputs"))
                .map(Release::new)
                .toList();
    }

    /** The files or folders of every release whose names match. */
    static List<Path> ofAll(String glob) {
        return all().stream()
                .flatMap(release -> list(release.folder, glob).stream())
                .toList();
    }

    /** Sorted, and never empty, so that a test cannot pass for lack of fixtures. */
    static List<Path> list(Path folder, String glob) {
        var paths = new ArrayList<Path>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
            found.forEach(paths::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(paths).as("%s in %s", glob, folder).isNotEmpty();
        return paths.stream().sorted().toList();
    }

    static JsonNode json(Path file) throws IOException {
        return Outputs.JSON.readTree(file.toFile());
    }

    static List<JsonNode> jsonLines(Path file) throws IOException {
        try (var lines = Outputs.JSON.readerFor(JsonNode.class).<JsonNode>readValues(file.toFile())) {
            return lines.readAll();
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    List<String> lines(String name) throws IOException {
        List<String> lines = Files.readAllLines(file(name));
        assertThat(lines).as(name).isNotEmpty();
        return lines;
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
