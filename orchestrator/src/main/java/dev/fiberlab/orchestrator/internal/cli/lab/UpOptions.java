package dev.fiberlab.orchestrator.internal.cli.lab;

import dev.fiberlab.orchestrator.internal.cli.options.NetworkOptions;
import dev.fiberlab.orchestrator.internal.formats.plugins.AlgorithmCatalog;
import dev.fiberlab.orchestrator.internal.lab.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code up} takes of a scenario: its network, its settings and its first connections. */
public final class UpOptions extends NetworkOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A scenario file or a report.json. Its cuts, events and traffic are not played.")
    private @Nullable Path file;

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description =
                    "Connections to start with: CSV rows (source,target,rate), a traffic matrix, or a network file with demands.")
    private @Nullable Path demands;

    @Option(
            names = "--groups",
            paramLabel = "FILE",
            description = "Many-to-many groups to set up, as CSV: id,members,rate.")
    private @Nullable Path groups;

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            description = "Start with the plan that 'plan --out DIR' wrote, on its own network.")
    private @Nullable Path plan;

    public UpOptions() {
        super(ScenarioReader.OPTIONS_OF_UP);
    }

    public Scenario scenario(AlgorithmCatalog catalog, Consumer<String> warnings) {
        return ScenarioReader.readForUp(
                new ScenarioArguments(file, topology(), demands, groups, plan, List.of(), settings(), catalog),
                warnings);
    }
}
