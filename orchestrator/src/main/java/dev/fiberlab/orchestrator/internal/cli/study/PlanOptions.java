package dev.fiberlab.orchestrator.internal.cli.study;

import dev.fiberlab.orchestrator.internal.cli.options.NetworkOptions;
import dev.fiberlab.orchestrator.internal.study.planning.PlanArguments;
import dev.fiberlab.orchestrator.internal.study.planning.PlanSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to plan. */
final class PlanOptions extends NetworkOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "REPORT",
            description = "The report.json of a plan to make again. Options override it.")
    private @Nullable Path report;

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description =
                    "The demands, as CSV rows (source,target,rate), a traffic matrix or a network file. Default: the network's own, or else random ones.")
    private @Nullable Path demands;

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description = "Plan many-to-many groups instead, from CSV (id,members,rate).")
    private @Nullable Path groups;

    PlanOptions() {
        super(PlanSettings.OPTIONS);
    }

    PlanArguments arguments() {
        return new PlanArguments(report, topology(), demands, settings());
    }

    @Nullable
    Path groups() {
        return groups;
    }
}
