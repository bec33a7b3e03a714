package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.lab.scenario.ScenarioReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The base of a mixin that has settings of its own, {@code --topology}, and the options for the network's equipment. */
abstract class NetworkOptions extends SettingOptions {
    @Option(
            names = "--topology",
            paramLabel = "NAME|FILE",
            completionCandidates = BuiltInNames.class,
            description =
                    "A built-in network (${COMPLETION-CANDIDATES}), or a file: YAML, SNDlib, node-link JSON, GML, GraphML, Net2Plan, GNPy or an edge list. Default: "
                            + ScenarioReader.DEFAULT_TOPOLOGY + ".")
    private @Nullable String topology;

    @Mixin
    private TopologyOptions equipment;

    NetworkOptions(List<Setting<?>> settings) {
        super(settings);
    }

    final @Nullable String topology() {
        return topology;
    }

    @Override
    final Settings settings() {
        Settings settings = super.settings();
        settings.addAll(equipment.settings());
        return settings;
    }
}
