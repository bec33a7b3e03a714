package dev.fiberlab.orchestrator.internal.cli.study;

import dev.fiberlab.orchestrator.internal.cli.options.NetworkOptions;
import dev.fiberlab.orchestrator.internal.cli.options.PluginOptions;
import dev.fiberlab.orchestrator.internal.study.simulation.Study;
import dev.fiberlab.orchestrator.internal.study.simulation.StudyArguments;
import dev.fiberlab.orchestrator.internal.study.simulation.StudyReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to simulate. */
final class StudyOptions extends NetworkOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "REPORT",
            description = "The report.json of a simulation to run again. Options override it.")
    private @Nullable Path report;

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description =
                    "Draw requests from CSV rows (source,target,rate), a traffic matrix or a network file with demands, not from all pairs."
                            + " With --rates, a row's rate is only its share.")
    private @Nullable Path demands;

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description = "Simulate many-to-many groups, drawn from CSV rows (id,members,rate).")
    private @Nullable Path groups;

    @Mixin
    private PluginOptions plugins;

    StudyOptions() {
        super(StudyReader.OPTIONS);
    }

    Study study(Consumer<String> warnings) {
        return StudyReader.read(
                new StudyArguments(report, topology(), demands, groups, settings(), plugins.catalog()), warnings);
    }
}
