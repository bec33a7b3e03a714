package dev.fiberlab.orchestrator.internal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page of tables and plots, as the README of a folder. */
final class Page {
    private final Path folder;
    private final StringBuilder text;

    Page(Path folder, String opening) throws IOException {
        this.folder = Files.createDirectories(folder);
        text = new StringBuilder(opening);
    }

    void heading(String title) {
        text.append("\n## ").append(title).append("\n");
    }

    void plot(String name, Plot plot) throws IOException {
        plot.save(folder.resolve(name + ".png"));
        text.append("\n![" + name + "](" + name + ".png)\n\n").append(plot.table());
        System.err.println("wrote " + folder.resolve(name + ".png"));
    }

    void table(String... columns) {
        text.append("\n");
        row(Stream.of(columns));
        row(Stream.of(columns).map(column -> "---"));
    }

    void row(Stream<?> cells) {
        text.append(cells.map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.1f", number) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    void save() throws IOException {
        Files.writeString(folder.resolve("README.md"), text);
        System.out.print(text);
    }
}
