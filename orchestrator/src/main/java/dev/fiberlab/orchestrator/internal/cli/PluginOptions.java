package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugin} option. It is not a {@code Setting}, since a file must never be able to run code. */
final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "FILE.jar",
            description = "Load policies and algorithms of your own. Repeatable.")
    private List<Path> jars = new ArrayList<>();

    List<Path> jars() {
        return jars;
    }

    AlgorithmCatalog catalog() {
        return AlgorithmCatalog.with(jars);
    }
}
