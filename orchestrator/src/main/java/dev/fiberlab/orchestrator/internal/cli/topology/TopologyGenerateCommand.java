package dev.fiberlab.orchestrator.internal.cli.topology;

import dev.fiberlab.orchestrator.internal.cli.options.SettingOptions;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.formats.settings.EngineSettings;
import dev.fiberlab.orchestrator.internal.formats.text.Choices;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.generate.NetworkShape;
import dev.fiberlab.orchestrator.internal.formats.topology.write.ExportFormat;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyYaml;
import dev.fiberlab.path.internal.core.model.Topology;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a regular or random network in fiberlab's own format. */
@Command(
        name = "generate",
        description = "Write a ring, grid, Manhattan Street or Gabriel network as YAML.",
        sortOptions = false)
final class TopologyGenerateCommand implements Callable<Integer> {
    private static final Setting<Long> SEED = EngineSettings.SEED.help("Places the nodes of a Gabriel network.");

    @Parameters(
            paramLabel = "SHAPE",
            completionCandidates = ShapeNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String shape = "";

    @Mixin
    private ShapeOptions options;

    @Mixin
    private OutFileOptions destination;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Settings settings = options.settings();
        Topology topology = TopologyOverrides.from(settings)
                .applyTo(Choices.parse(List.of(NetworkShape.values()), shape).generate(settings, settings.get(SEED)));
        if (destination.isGiven()) {
            destination.write(topology.name(), ExportFormat.YAML.extension(), TopologyYaml.of(topology), output);
        }
        if (output.wantsJson()) {
            output.printJson(TopologyJson.of(topology));
        } else if (!destination.isGiven()) {
            output.out().print(TopologyYaml.of(topology));
        }
        return ExitStatus.SUCCESS;
    }

    static final class ShapeOptions extends SettingOptions {
        ShapeOptions() {
            super(Setting.join(List.of(NetworkShape.SETTINGS, List.of(SEED), TopologyOverrides.EQUIPMENT)));
        }
    }

    static final class ShapeNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(NetworkShape.values()).map(Choices::name).iterator();
        }
    }
}
