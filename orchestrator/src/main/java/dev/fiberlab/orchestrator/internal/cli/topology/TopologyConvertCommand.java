package dev.fiberlab.orchestrator.internal.cli.topology;

import dev.fiberlab.orchestrator.internal.cli.options.BuiltInNames;
import dev.fiberlab.orchestrator.internal.cli.options.SettingOptions;
import dev.fiberlab.orchestrator.internal.cli.terminal.ExitStatus;
import dev.fiberlab.orchestrator.internal.cli.terminal.Output;
import dev.fiberlab.orchestrator.internal.formats.output.Json;
import dev.fiberlab.orchestrator.internal.formats.text.BadInputException;
import dev.fiberlab.orchestrator.internal.formats.text.Names;
import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.topology.LoadedTopology;
import dev.fiberlab.orchestrator.internal.formats.topology.TopologyOverrides;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import dev.fiberlab.orchestrator.internal.formats.topology.write.ExportFormat;
import dev.fiberlab.orchestrator.internal.formats.topology.write.GraphMlExport;
import dev.fiberlab.orchestrator.internal.formats.topology.write.NodeLinkExport;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyJson;
import dev.fiberlab.orchestrator.internal.formats.topology.write.TopologyYaml;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a network in another format, with the overrides applied. */
@Command(name = "convert", description = "Write a network as YAML, GraphML or node-link JSON.", sortOptions = false)
final class TopologyConvertCommand implements Callable<Integer> {
    private static final Setting<ExportFormat> TO = Setting.choice("to", List.of(ExportFormat.values()))
            .help("The format. Default: what the extension of --out says, or yaml if no file is named.");

    @Parameters(
            paramLabel = "NAME|FILE",
            completionCandidates = BuiltInNames.class,
            description = "A built-in network (${COMPLETION-CANDIDATES}), or a file in any format that fiberlab reads.")
    private String source = "";

    @Mixin
    private ConvertOptions options;

    @Mixin
    private OutFileOptions destination;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Settings settings = options.settings();
        ExportFormat format = settings.find(TO).orElseGet(this::formatOfDestination);
        if (format == ExportFormat.GRAPHML && output.wantsJson() && !destination.isGiven()) {
            throw new BadInputException("--json leaves no room for GraphML on standard output; name a file with --out");
        }
        LoadedTopology loaded = Topologies.inspect(source, TopologyOverrides.from(settings), output::warn);
        String text = switch (format) {
            case YAML -> TopologyYaml.of(loaded);
            case GRAPHML -> GraphMlExport.of(loaded, output::warn);
            case NODE_LINK -> Json.document(NodeLinkExport.of(loaded, output::warn));
        };
        if (destination.isGiven()) {
            destination.write(loaded.topology().name(), format.extension(), text, output);
        }
        if (output.wantsJson() && format != ExportFormat.NODE_LINK) {
            output.printJson(TopologyJson.of(loaded));
        } else if (output.wantsJson() || !destination.isGiven()) {
            output.out().print(text);
        }
        return ExitStatus.SUCCESS;
    }

    private ExportFormat formatOfDestination() {
        return destination
                .file()
                .map(file -> ExportFormat.ofFile(file)
                        .orElseThrow(() -> new BadInputException("--out: the extension of " + Names.quote(file)
                                + " tells no format; use .yaml, .graphml or .json, or pass --to")))
                .orElse(ExportFormat.YAML);
    }

    static final class ConvertOptions extends SettingOptions {
        ConvertOptions() {
            super(Setting.join(List.of(List.of(TO), TopologyOverrides.SETTINGS)));
        }
    }
}
