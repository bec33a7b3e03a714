package dev.fiberlab.orchestrator.internal.lab.scenario;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.text.TextFile;
import dev.fiberlab.orchestrator.internal.formats.text.YamlValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a command line says of a scenario. Each part that is present overrides the same part of the file. */
public record ScenarioArguments(
        @Nullable Path file,
        @Nullable String topology,
        @Nullable Path demands,
        @Nullable Path groups,
        @Nullable Path plan,
        List<String> cuts,
        Settings settings,
        AlgorithmCatalog catalog) {
    /** A file, with nothing overridden. */
    public static ScenarioArguments of(Path file, AlgorithmCatalog catalog) {
        return new ScenarioArguments(file, null, null, null, null, List.of(), new Settings(), catalog);
    }

    /** Where the paths in the file start from. */
    Path folder() {
        return file == null ? Path.of("") : file.resolveSibling("");
    }

    /** The file that an option names or, without one, the scenario's key. Empty if that lists its entries itself. */
    Optional<TextFile> table(@Nullable Path option, Optional<YamlValue> key, Consumer<String> warnings) {
        return option != null
                ? Optional.of(TextFile.read(option, warnings))
                : key.filter(value -> !value.isCollection())
                        .map(value -> value.as(name -> TextFile.read(TextFile.resolve(folder(), name), warnings)));
    }
}
