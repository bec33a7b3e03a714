package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.scenario.Scenario;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioArguments;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario file of a run, and the options that override it. */
final class ScenarioOptions extends SettingOptions {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A scenario file, or the report.json of an earlier run.")
    private @Nullable Path file;

    @Mixin
    private NetworkOptions network;

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description = "Connections to set up, as CSV: source,target,rate.")
    private @Nullable Path demands;

    @Option(
            names = "--cut",
            paramLabel = "LINK",
            description = "Cut a link, by id or as A:B, once the connections are up. Repeatable.")
    private List<String> cuts = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    ScenarioOptions() {
        super(ScenarioReader.OPTIONS);
    }

    Scenario scenario(Consumer<String> warnings) {
        Settings settings = settings();
        settings.addAll(network.settings());
        return ScenarioReader.read(
                new ScenarioArguments(file, network.topology(), demands, cuts, settings, plugins.catalog()), warnings);
    }
}
