package dev.fiberlab.orchestrator.internal.cli.options;

import dev.fiberlab.orchestrator.internal.formats.text.Setting;
import dev.fiberlab.orchestrator.internal.formats.text.Settings;
import dev.fiberlab.orchestrator.internal.formats.topology.read.Topologies;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The base of a mixin that has settings of its own, {@code --topology}, and the options for the network's equipment. */
public abstract class NetworkOptions extends SettingOptions {
    @Option(
            names = "--topology",
            paramLabel = "NAME|FILE",
            completionCandidates = BuiltInNames.class,
            description =
                    "A built-in network (${COMPLETION-CANDIDATES}), or a file: YAML, SNDlib, node-link JSON, GML, GraphML, Net2Plan, GNPy or an edge list. Default: "
                            + Topologies.DEFAULT + ".")
    private @Nullable String topology;

    @Mixin
    private TopologyOptions equipment;

    public NetworkOptions(List<Setting<?>> settings) {
        super(settings);
    }

    public final @Nullable String topology() {
        return topology;
    }

    @Override
    public final Settings settings() {
        Settings settings = super.settings();
        settings.addAll(equipment.settings());
        return settings;
    }
}
