package dev.fiberlab.orchestrator.internal.cli.options;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --plugin} option. It is not a {@code Setting}, since a file must never be able to run code. */
public final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "FILE.jar",
            description = "Load policies and algorithms of your own. Repeatable.")
    private List<Path> jars = new ArrayList<>();

    public List<Path> jars() {
        return jars;
    }

    public AlgorithmCatalog catalog() {
        return AlgorithmCatalog.with(jars);
    }
}
