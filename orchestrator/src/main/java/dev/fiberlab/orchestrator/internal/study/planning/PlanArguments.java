package dev.fiberlab.orchestrator.internal.study.planning;

import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a command line says of a plan. Each part that is present overrides the same part of the earlier report. */
public record PlanArguments(
        @Nullable Path report,
        @Nullable String topology,
        @Nullable Path demands,
        Settings settings) {}
