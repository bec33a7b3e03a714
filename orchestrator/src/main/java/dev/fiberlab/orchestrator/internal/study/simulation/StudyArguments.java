package dev.fiberlab.orchestrator.internal.study.simulation;

import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a command line says of a simulation. Each part that is present overrides the same part of the report. */
public record StudyArguments(
        @Nullable Path report,
        @Nullable String topology,
        @Nullable Path demands,
        @Nullable Path groups,
        Settings settings,
        AlgorithmCatalog catalog) {}
