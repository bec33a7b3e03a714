package dev.fiberlab.orchestrator.internal.scenario;

import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.plugins.Catalog;
import java.nio.file.Path;
import java.util.List;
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
        Catalog catalog) {
    /** A file, with nothing overridden. */
    public static ScenarioArguments of(Path file, Catalog catalog) {
        return new ScenarioArguments(file, null, null, null, null, List.of(), new Settings(), catalog);
    }

    /** Where the paths in the file start from. */
    Path folder() {
        return file == null ? Path.of("") : file.resolveSibling("");
    }
}
