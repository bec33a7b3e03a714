package dev.fiberlab.orchestrator.internal.cli;

import dev.fiberlab.orchestrator.internal.input.Settings;
import dev.fiberlab.orchestrator.internal.scenario.ScenarioReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code --topology} option, and those that change the network's equipment. */
final class NetworkOptions {
    @Option(
            names = "--topology",
            paramLabel = "NAME|FILE",
            completionCandidates = TopologyShowCommand.BuiltInNames.class,
            description =
                    "A built-in network (${COMPLETION-CANDIDATES}), or a file: YAML, SNDlib, node-link JSON, GML, GraphML, Net2Plan, GNPy or an edge list. Default: "
                            + ScenarioReader.DEFAULT_TOPOLOGY + ".")
    private @Nullable String topology;

    @Mixin
    private TopologyOptions equipment;

    @Nullable
    String topology() {
        return topology;
    }

    Settings settings() {
        return equipment.settings();
    }
}
